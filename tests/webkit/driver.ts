// Drives the system's WebKit over plain WebDriver, since Playwright drives only a build of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { present } from "../present.ts";

const PATIENCE_MS = 90_000;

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

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class WebKit {
  private session = "";

  private constructor(
    private readonly address: string,
    private readonly end: () => Promise<void>,
  ) {}

  static async start(): Promise<WebKit> {
    const port = await freePort();
    const home = mkdtempSync(`${tmpdir()}/snugpack-webkit-`);
    const command = [
      "--auto-servernum",
      "dbus-run-session",
      "WebKitWebDriver",
      "--host=127.0.0.1",
      `--port=${port}`,
    ];
    const driver = spawn("xvfb-run", command, {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, HOME: home, TMPDIR: home, NO_AT_BRIDGE: "1" },
    });
    const closed = once(driver, "close");
    const browser = new WebKit(`http://127.0.0.1:${port}`, async () => {
      if (driver.exitCode === null) process.kill(-present(driver.pid));
      await closed;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    });
    try {
      await eventually(() => browser.send("GET", "/status"));
      const capabilities = { alwaysMatch: { timeouts: { implicit: PATIENCE_MS } } };
      const { sessionId } = await browser.send<{ sessionId: string }>("POST", "/session", { capabilities });
      browser.session = `/session/${sessionId}`;
      return browser;
    } catch (error) {
      await browser.end();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.send("DELETE", "").finally(this.end);
  }

  visit = (url: string) => this.send("POST", "/url", { url });
  reload = () => this.send("POST", "/refresh", {});
  url = () => this.send<string>("GET", "/url");
  click = async (xpath: string) => this.send("POST", `${await this.find(xpath)}/click`, {});
  type = async (xpath: string, text: string) =>
    this.send("POST", `${await this.find(xpath)}/value`, { text });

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

  /** Runs the body of a function in the page, and waits for what it returns. */
  evaluate = <T>(script: string) => this.send<T>("POST", "/execute/sync", { script, args: [] });

  private async find(xpath: string): Promise<string> {
    const element = await this.send<object>("POST", "/element", { using: "xpath", value: xpath });
    return `/element/${Object.values(element)[0]}`;
  }

  private async send<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(`${this.address}${this.session}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`${method} ${path} ${JSON.stringify(body)}: ${value.error} ${value.message}`);
    return value;
  }
}
