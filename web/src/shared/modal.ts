import { useLayoutEffect, useRef } from "preact/hooks";

import "./modal.css";

/** The ref for a dialog that is open as long as it exists. Closing gives the focus back to where it was. */
export function useModal() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return dialog;
}
