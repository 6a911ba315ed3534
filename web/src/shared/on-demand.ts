import { signal } from "@preact/signals";

const NOT_FETCHED = "A part of the page could not be fetched. Reload it with a connection.";

/** Code that the first screen does without. `code` holds it once it has come. */
export function onDemand<Code>(fetchCode: () => Promise<Code>) {
  const code = signal<Code | undefined>(undefined);
  async function load(): Promise<Code> {
    const loaded = await fetchCode().catch((cause) => {
      throw new Error(NOT_FETCHED, { cause });
    });
    code.value = loaded;
    return loaded;
  }
  return { code, load };
}
