import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Browsers cap an element's height. A longer list scrolls faster than its scrollbar. */
const MAX_SCROLL_HEIGHT = 8_000_000;
const SPARE_ROWS = 4;

/** Tells which of many rows are in sight in a scrolling element, and where they go. Its header is one row high. */
export function useVirtualRows(rows: number, rowHeight: number) {
  const scroller = useRef<HTMLTableElement>(null);
  const sight = useSignal({ scrolled: 0, room: 0 });
  const measure = () => {
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    sight.value = { scrolled: scrollTop, room: Math.max(0, clientHeight - rowHeight) };
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, [rowHeight]);

  const { scrolled, room } = sight.value;
  const height = Math.min(rows * rowHeight, MAX_SCROLL_HEIGHT);
  const speed = height < MAX_SCROLL_HEIGHT ? 1 : (rows * rowHeight - room) / (height - room);
  const top = Math.min(scrolled, Math.max(0, height - room)) * speed;
  const first = Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS);
  const end = Math.min(rows, Math.ceil((top + room) / rowHeight) + SPARE_ROWS);

  function reveal(row: number): void {
    const wanted = Math.min(row * rowHeight, Math.max(top, (row + 1) * rowHeight - room));
    if (!scroller.current || wanted === top) return;
    scroller.current.scrollTop = wanted / speed;
    measure();
  }

  return {
    scroller,
    measure,
    reveal,
    height,
    rowsInAPage: Math.max(1, Math.floor(room / rowHeight) - 1),
    inSight: Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset),
    topOf: (row: number) => Math.min(height - rowHeight, row * rowHeight - top + top / speed),
  };
}
