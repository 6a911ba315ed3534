import { useSignal } from "@preact/signals";
import type { TableRole } from "snugpack/unstable";
import { RARER_ROLES, roleName, USUAL_ROLES } from "./column-roles.ts";
import type { Fields, Form } from "./form.ts";

const optionsOf = (roles: Record<string, string>) =>
  Object.entries(roles).map(([role, name]) => (
    <option key={role} value={role}>
      {name}
    </option>
  ));

const Columns: Fields = ({ asked: { table, preview = [], options, refusal } }) => {
  const { header = [], rows = preview } = table ?? {};
  const given = (refusal ? options.columns : table?.roles) ?? options.columns ?? [];
  const length = Math.max(2, header.length, ...rows.map((row) => row.length));
  const roles = useSignal(Array.from({ length }, (_, column): TableRole => given[column] ?? "ignore"));
  // No two columns have one role, so choosing it takes it from the other.
  const choose = (column: number, role: TableRole) => {
    roles.value = roles.value.map((old, other) =>
      other === column ? role : old === role && role !== "skip" ? "ignore" : old,
    );
  };
  const classOf = (role: TableRole) => (role === "ignore" ? "left-out" : undefined);
  return (
    <div class="preview">
      <table aria-label="The first rows">
        <thead>
          <tr>
            {roles.value.map((role, column) => (
              <td key={column}>
                <select
                  name="columns"
                  class={classOf(role)}
                  aria-label={[`Column ${column + 1}`, header[column] || []].flat().join(", ")}
                  value={role}
                  onChange={(event) => choose(column, event.currentTarget.value as TableRole)}
                >
                  {given[column] === "skip" && optionsOf({ skip: roleName("skip") })}
                  {optionsOf(USUAL_ROLES)}
                  {table && <optgroup label="More">{optionsOf(RARER_ROLES)}</optgroup>}
                </select>
              </td>
            ))}
          </tr>
        </thead>
        <tbody>
          {(header.length > 0 ? [header, ...rows] : rows).map((cells, row) => (
            <tr key={row} class={cells === header ? "names" : undefined}>
              {roles.value.map((role, column) => (
                <td key={column} class={classOf(role)}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
};

export const COLUMNS_FORM: Form = {
  title: "Which column is which?",
  Fields: Columns,
  // A material that was chosen may have been one of another column.
  read: (data) => ({ columns: data.getAll("columns") as TableRole[], material: undefined }),
};
