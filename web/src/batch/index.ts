export { create, remove, show } from "./actions.ts";
export { BatchView } from "./BatchView.tsx";
