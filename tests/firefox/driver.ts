// Drives the system's Firefox over WebDriver BiDi.
import { type Browser, type ElementHandle, launch, type Page } from "puppeteer-core";
import { findProgram } from "../../scripts/lib/system.ts";
import { DrivenBrowser, PATIENCE_MS } from "../driven-browser.ts";
import { present } from "../present.ts";

export class Firefox extends DrivenBrowser {
  private constructor(
    private readonly browser: Browser,
    private readonly page: Page,
  ) {
    super();
  }

  static async start(preferences: Record<string, unknown> = {}): Promise<Firefox> {
    const browser = await launch({
      browser: "firefox",
      executablePath: present(findProgram("firefox-esr")),
      extraPrefsFirefox: preferences,
      defaultViewport: { width: 1280, height: 800 },
      timeout: PATIENCE_MS,
    });
    const page = present((await browser.pages())[0]);
    page.setDefaultTimeout(PATIENCE_MS);
    return new Firefox(browser, page);
  }

  close = () => this.browser.close();
  visit = (url: string) => this.page.goto(url);
  reload = () => this.page.reload();
  click = (xpath: string) => this.page.locator(`xpath/${xpath}`).click();
  evaluate = <T>(script: string) => this.page.evaluate(`(() => { ${script} })()`) as Promise<T>;

  async chooseFiles(paths: string[]): Promise<void> {
    const input = (await this.page.waitForSelector("input[type=file]")) as ElementHandle<HTMLInputElement>;
    await input.uploadFile(...paths);
  }
}
