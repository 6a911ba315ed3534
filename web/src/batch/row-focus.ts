/** The keyboard in a table whose rows open. */
import type { Session } from "./session.ts";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity };

const buttonsIn = (table: HTMLElement | null) => [
  ...(table?.querySelectorAll<HTMLElement>("[data-key]") ?? []),
];

export function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const step = STEPS[event.key];
  const buttons = buttonsIn(event.currentTarget);
  const at = buttons.indexOf(event.target as HTMLElement);
  if (!step || at < 0) return;
  event.preventDefault();
  buttons[Math.max(0, Math.min(buttons.length - 1, at + step))]?.focus();
}

export function returnFocus(table: HTMLElement | null, { lastOpened }: Session): void {
  // A table that the user has just switched to leaves the focus on the switch.
  if (document.activeElement instanceof HTMLInputElement) return;
  const left = buttonsIn(table).find(({ dataset }) => dataset.key === lastOpened);
  left?.focus();
  left?.scrollIntoView({ block: "center" });
}
