import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { openPasted } from "../files/files.ts";
import { notifyFailure } from "../notices/notices.ts";
import { droppedFiles } from "./dropped-files.ts";
import { openFiles } from "./incoming-files.ts";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

/** Opens files dropped anywhere, and whatever is pasted outside the form's fields. */
export function DropZone() {
  const isOver = useSignal(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => void,
    ) => document.addEventListener(type, listener, { signal: listening.signal });
    on("dragover", (event) => {
      isOver.value = carriesFiles(event);
      if (isOver.value) event.preventDefault();
    });
    on("dragleave", (event) => {
      if (!event.relatedTarget) isOver.value = false;
    });
    on("drop", (event) => {
      isOver.value = false;
      if (!event.dataTransfer || !carriesFiles(event)) return;
      event.preventDefault();
      droppedFiles(event.dataTransfer).then(openFiles, (error) =>
        notifyFailure("opening", "Could not read what was dropped", error),
      );
    });
    on("paste", ({ target, clipboardData }) => {
      if (target instanceof Element && target.closest("input:not([type=file]), dialog")) return;
      // A spreadsheet puts a picture of the cells on the clipboard as well.
      const text = clipboardData?.getData("text/plain");
      if (text?.trim()) openPasted(text);
      else openFiles([...(clipboardData?.files ?? [])]);
    });
    return () => listening.abort();
  }, []);
  return isOver.value ? (
    <div class="drop-zone">Drop lists, jobs, drawings or pictures to open them</div>
  ) : null;
}
