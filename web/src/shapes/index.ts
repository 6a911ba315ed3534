import { followMissingDrawings } from "./missing.ts";
import "./shapes.css";

export { ShapeDownloads } from "./exporting/ShapeDownloads.tsx";
export { RowShape, RowTurning } from "./RowShape.tsx";
export { ShapesBar } from "./ShapesBar.tsx";

followMissingDrawings();
