import { followMissingDrawings } from "./missing.ts";
import "./shapes.css";

export { RowShape, RowTurning } from "./RowShape.tsx";
export { ShapesBar } from "./ShapesBar.tsx";

followMissingDrawings();
