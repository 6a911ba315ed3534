// Drives the system's WebKit over plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { DrivenBrowser, eventually, PATIENCE_MS } from "../driven-browser.ts";
import { present } from "../present.ts";

export { eventually };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class WebKit extends DrivenBrowser {
  private session = "";

  private constructor(
    private readonly address: string,
    private readonly end: () => Promise<void>,
  ) {
    super();
  }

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
  click = async (xpath: string) => this.send("POST", `${await this.find(xpath)}/click`, {});
  type = async (xpath: string, text: string) =>
    this.send("POST", `${await this.find(xpath)}/value`, { text });
  chooseFiles = (paths: string[]) => this.type('//input[@type="file"]', paths.join("\n"));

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
