/** The browser's rack of offcuts. Each change is one transaction, so tabs cannot undo each other's. */
import { signal } from "@preact/signals";
import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import { notify } from "../notices/notices.ts";
import { recall } from "./preferences.ts";
import { EMPTY_RACK, type Rack, withCounted } from "./rack-records.ts";

const KEY = "rack";

let store: UseStore | undefined;
const database = () => (store ??= createStore("snugpack-rack", "rack"));
const otherTabs = new BroadcastChannel("snugpack-rack");

/** As last read. */
export const rack = signal(EMPTY_RACK);

type Change = (rack: Rack) => Rack;

/** Those that storage has refused. Once it works again they are made to what it holds, which may be more. */
const unwritten = new Set<Change>();

const withEarlierRelease = (stored: Rack) => withCounted(stored, recall("snugpack:offcuts"));

/** `change` may be called again later. It gives the rack itself to leave it alone. */
export async function changeRack(change: Change): Promise<Rack> {
  let changes: Change[] = [];
  try {
    rack.value = await database()("readwrite", async (records) => {
      const stored = (await promisifyRequest<Rack | undefined>(records.get(KEY))) ?? EMPTY_RACK;
      changes = [...unwritten, change];
      const next = changes.reduce((rack, make) => make(rack), withEarlierRelease(stored));
      if (next === stored) return next;
      records.put(next, KEY);
      await promisifyRequest(records.transaction);
      otherTabs.postMessage("changed");
      return next;
    });
    for (const written of changes) unwritten.delete(written);
  } catch {
    const before = withEarlierRelease(rack.peek());
    rack.value = change(before);
    if (rack.peek() !== before) {
      unwritten.add(change);
      const text = "This browser’s storage is blocked or full. Save the rack to a file.";
      notify({
        topic: "storage",
        tone: "warning",
        title: "The rack lasts only until this page is closed",
        text,
      });
    }
  }
  return rack.peek();
}

export const readRack = () => changeRack((same) => same);

otherTabs.onmessage = readRack;
