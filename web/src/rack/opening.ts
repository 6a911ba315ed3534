import { signal } from "@preact/signals";
import { notifyFailure } from "../notices/notices.ts";
import { onDemand } from "../shared/on-demand.ts";

export const rackDialogCode = onDemand(() => import("./RackDialog.tsx"));
export const isRackOpen = signal(false);

export const openRack = () =>
  rackDialogCode.load().then(
    () => (isRackOpen.value = true),
    (error) => notifyFailure("offcuts", "The rack does not open", error),
  );
