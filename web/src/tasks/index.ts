/** Long work, in a worker, with progress and Cancel. */
export { withProgress } from "./Progress.tsx";
export { runTask } from "./run.ts";
