// The browsers that Playwright cannot drive, since it knows only builds of its own.
import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MS = 90_000;

/** Tries until `attempt` gives something, and then fails with its last error. */
export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export abstract class DrivenBrowser {
  abstract close(): Promise<void>;
  abstract visit(url: string): Promise<unknown>;
  abstract reload(): Promise<unknown>;
  abstract click(xpath: string): Promise<unknown>;
  abstract chooseFiles(paths: string[]): Promise<unknown>;
  /** Runs the body of a function in the page, and waits for what it returns. */
  abstract evaluate<T>(script: string): Promise<T>;

  url = () => this.evaluate<string>("return location.href");

  /** Waits until the button is enabled: the driver would click a disabled one, to no effect. */
  press = (name: string) => this.click(`//button[not(@disabled)][starts-with(normalize-space(), "${name}")]`);

  /** The driver cannot save a download, so the file is read on its way there. */
  async download(item: string): Promise<Buffer> {
    await this.evaluate(`
      window.downloaded = undefined;
      URL.createObjectURL = (blob) => void (window.downloaded = blob);
      HTMLAnchorElement.prototype.click = () => {};`);
    await this.press("Download");
    await this.press(item);
    const read = `
      if (!window.downloaded) throw new Error("No file. " + document.querySelector(".notices").textContent);
      return window.downloaded.arrayBuffer().then((bytes) => [...new Uint8Array(bytes)]);`;
    return Buffer.from(await eventually(() => this.evaluate<number[]>(read)));
  }
}
