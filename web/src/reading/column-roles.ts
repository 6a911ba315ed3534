import type { TableRole } from "snugpack/unstable";

export const USUAL_ROLES = {
  ignore: "Leave out",
  w: "Width",
  h: "Height",
  size: "Width × height",
  quantity: "Quantity",
  label: "Label",
  rotate: "May turn",
  material: "Material",
};

export const RARER_ROLES = {
  thickness: "Thickness",
  grain: "Grain",
  oriented: "May not turn",
  enabled: "Include the row",
  unit: "Unit",
  "strip-width": "Strip width",
  type: "Part or stock",
  x: "Placed at x",
  y: "Placed at y",
  turned: "Placed turned",
};

const ROLES: Record<TableRole, string> = { ...USUAL_ROLES, ...RARER_ROLES, skip: "As its header says" };

export const roleName = (role: TableRole) => ROLES[role];
