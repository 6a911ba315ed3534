import { signal } from "@preact/signals";

/** A newer notice takes the place of the one on the same topic. */
export type Topic =
  | "opening"
  | "earlier"
  | "batch"
  | "other-tab"
  | "layout"
  | "search"
  | "workers"
  | "sharing"
  | "offcuts"
  | "gone-offcuts"
  | "adjusting"
  | "pictures"
  | "names"
  | "new-version"
  | "download"
  | "storage"
  | "engine"
  | "update";

interface Action {
  label: string;
  run: () => void;
}

export interface Notice {
  topic: Topic;
  tone: "error" | "warning" | "info";
  title: string;
  text?: string;
  action?: Action | Action[];
}

export const notices = signal<Notice[]>([]);

/** What screen readers are told, beside the notices. */
export const announcement = signal("");

export function dismiss(...topics: Topic[]): void {
  notices.value = notices.peek().filter(({ topic }) => !topics.includes(topic));
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ topic }) => topic !== notice.topic), notice];
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export function notifyFailure(topic: Topic, title: string, error: unknown): void {
  const text = messageOf(error);
  // Where the engine cannot run everything fails for that one reason, which is said once.
  if (notices.peek().some((notice) => notice.topic === "engine" && notice.text === text)) return;
  notify({ topic, tone: "error", title, text });
}
