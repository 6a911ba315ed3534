import { useState } from "preact/hooks";
import { notifyFailure } from "../notices/notices.ts";
import type { Planned } from "../plan/planned.ts";
import { onDemand } from "../shared/on-demand.ts";

const explainingCode = onDemand(() => import("../explaining/ExplainDialog.tsx"));

export function ExplainButton({ of, isIdle }: { of: Planned; isIdle: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const Dialog = explainingCode.code.value?.ExplainDialog;
  const open = () =>
    explainingCode.load().then(
      () => setOpen(true),
      (error) => notifyFailure("search", "The layout cannot be explained", error),
    );
  return (
    <>
      <button type="button" class="button quiet" disabled={!isIdle} onClick={open}>
        Explain this layout
      </button>
      {isOpen && Dialog && <Dialog job={of.job} plan={of.plan} close={() => setOpen(false)} />}
    </>
  );
}
