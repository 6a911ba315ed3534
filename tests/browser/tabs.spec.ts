import { branch, changed, type SavedVersion, survivors } from "../../web/src/storage/versions.ts";
import { present } from "../present.ts";
import { golden, jobFile, SMALL_JOB, seeded } from "./support/jobs.ts";
import { Packer, type SavedJob } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

async function addRow(tab: Packer, label: string): Promise<void> {
  await tab.button("Add a part").click();
  await tab.paste(`${label}\t1\t1\n`);
  await expect
    .poll(() =>
      tab.page.locator("input").evaluateAll((all) => all.map((input) => (input as HTMLInputElement).value)),
    )
    .toContain(label);
}

async function twoTabs(first: Packer): Promise<Packer> {
  await first.visitSolved();
  await first.saved((job) => job.draft.name === "Cupboard" && job.layout !== undefined);
  const second = await first.newTab();
  await expect(second.name).toHaveValue("Cupboard");
  return second;
}

const STALE_ACTIONS = {
  "presses Solve": (tab: Packer) => tab.solve(),
  "opens a file": (tab: Packer) => tab.choose(jobFile({ ...SMALL_JOB, name: "Other" })),
};

for (const [action, act] of Object.entries(STALE_ACTIONS)) {
  test(`rows added in a tab that is closed at once survive when a stale tab ${action}`, async ({
    packer,
  }) => {
    const other = await twoTabs(packer);
    await addRow(other, "Plinth");
    await other.page.close();
    await act(packer);
    await packer.pick("Earlier jobs", /Cupboard\s*3 parts/);
    await expect(packer.cell("Label", 3)).toHaveValue("Plinth");
  });
}

test("where two tabs diverge both are kept, the user is told, and each reloads its own", async ({
  packer,
  page,
}) => {
  const other = await twoTabs(packer);
  await addRow(other, "Plinth");
  await other.saved((job) => job.draft.cells.label.text.includes("Plinth"));
  await addRow(packer, "Cornice");
  await expect(page.getByText("changed in another tab")).toBeVisible();
  for (const [tab, label] of [
    [other, "Plinth"],
    [packer, "Cornice"],
  ] as const) {
    await tab.page.reload();
    await expect(tab.cell("Label", 3)).toHaveValue(label);
  }
  await packer.button("Earlier jobs").click();
  await expect(page.locator(".menu-item")).toHaveCount(1);
});

test("a stale tab that is reloaded with its link in the address shows the newer job", async ({
  packer,
  page,
}) => {
  const other = await twoTabs(packer);
  await addRow(other, "Plinth");
  await other.saved((job) => job.draft.cells.label.text.includes("Plinth"));
  await page.reload();
  await expect(packer.cell("Label", 3)).toHaveValue("Plinth");
  await expect(packer.button("Earlier jobs")).toHaveCount(0);
});

test("deleting another tab's newer version leaves the one on screen saved", async ({ packer, page }) => {
  const other = await twoTabs(packer);
  await other.name.fill("Spoilt");
  await other.saved((job) => job.draft.name === "Spoilt");
  await other.page.close();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  page.on("dialog", (dialog) => dialog.accept());
  await packer.button("Earlier jobs").click();
  await packer.button("Delete Spoilt").click();
  await expect(packer.button("Earlier jobs")).toHaveCount(0);
  await packer.saved((job) => job.draft.name === "Cupboard");
  await packer.visit();
  await expect(packer.name).toHaveValue("Cupboard");
});

/** Does what a tab of the first release does to storage: it overwrites its job, and deletes by stale summaries. */
function firstReleaseTab(tab: Packer) {
  const { "job:1-2": job, "summary:1-2": summary } = golden("storage-v1");
  const save = () => tab.fillStorage({ "job:1-2": job, "summary:1-2": { ...summary, savedAt: Date.now() } });
  return {
    save,
    edit(mark: string) {
      job.draft.name += mark;
      return save();
    },
    async prune() {
      const entries = Object.entries<{ version: number; origin: string }>(await tab.storage());
      const unedited = entries.filter(([, { version, origin }]) => version === 1 && origin !== "own");
      await tab.fillStorage(Object.fromEntries(unedited.map(([key]) => [key, null])));
    },
  };
}

test("a tab of the first release that reloads into this one shows its own version", async ({
  packer,
  page,
}) => {
  const old = firstReleaseTab(packer);
  await old.save();
  const other = await packer.newTab();
  await old.edit(" of old");
  await other.name.fill("Newer");
  await other.saved((job) => job.draft.name === "Newer");
  await page.evaluate((address) => history.replaceState({ job: "1-2", link: "" }, "", address), packer.url);
  await page.reload();
  await expect(packer.name).toHaveValue("Cupboard of old");
});

const MARKED_FIELDS = ["Job name", "Label of row 1", "Label of row 2"];

for (const seed of [11, 2024]) {
  test(`every edit survives actions in a random order in several tabs, seed ${seed}`, async ({
    packer,
    page,
  }) => {
    const below = seeded(seed);
    const old = firstReleaseTab(packer);
    await old.save();
    const open = async () => {
      const tab = new Packer(await page.context().newPage(), packer.url);
      await tab.visit();
      return tab;
    };
    const tabs = [await open(), await open(), await open()];
    const marks: string[] = [];
    const mark = () => present(marks[marks.push(`<${marks.length}>`) - 1]);
    const append = (label: string) => async (tab: Packer) => {
      const field = tab.field(label);
      await field.fill((await field.inputValue()) + mark());
    };
    const edits = [...MARKED_FIELDS.map(append), () => old.edit(mark())];
    const others: ((tab: Packer, index: number) => Promise<unknown>)[] = [
      () => old.prune(),
      (tab) => tab.solve(0.01),
      (tab) => tab.page.reload(),
      (tab) => tab.choose(jobFile(SMALL_JOB)),
      async (tab) => (await tab.button("Earlier jobs").count()) > 0 && tab.pick("Earlier jobs", /./),
      async (tab, index) => {
        await tab.page.close();
        tabs[index] = await open();
      },
    ];
    for (let step = 0; step < 30; step++) {
      const index = below(tabs.length);
      const tab = present(tabs[index]);
      await expect(tab.name).toBeEnabled();
      await expect(tab.cell("Label", 2)).not.toHaveValue("");
      const actions = below(2) === 0 ? edits : others;
      await present(actions[below(actions.length)])(tab, index);
    }
    for (const tab of tabs) await tab.page.close();

    // What counts is what the user can open.
    await packer.visit();
    await expect(packer.name).toBeEnabled();
    const found: string[] = [];
    const records = Object.values<SavedJob>(await packer.storage()).filter((job) => job.draft).length;
    for (let opened = 0; opened <= records; opened++) {
      for (const label of MARKED_FIELDS) found.push(await packer.field(label).inputValue());
      if ((await packer.button("Earlier jobs").count()) === 0) break;
      await packer.button("Earlier jobs").click();
      await page.locator(".menu-item").last().click();
      await expect(packer.name).toBeEnabled();
    }
    expect(marks.length).toBeGreaterThan(5);
    expect(marks.filter((text) => !found.join().includes(text))).toEqual([]);
  });
}

interface Held extends SavedVersion {
  edits: number[];
  cost?: number;
}

const tallyOf = (cost: number) => ({ rank: String(cost).padStart(2, "0") });

test("in thousands of interleavings, pruning loses no edit and no best layout, and keeps no twins", () => {
  const failures: object[] = [];
  for (let seed = 1; seed <= 2000; seed++) {
    const below = seeded(seed);
    const first: Held = { ...branch(), savedAt: 0, edits: [] };
    let stored = [first];
    const reopened = (): Held => {
      const from = present(stored[below(stored.length)]);
      return { ...from, ...branch(from) };
    };
    const tabs = [reopened(), reopened(), reopened(), reopened()];
    const everSaved: Held[] = [];
    for (let step = 1; step <= 30; step++) {
      const index = below(tabs.length);
      const tab = present(tabs[index]);
      const cost = Math.min(tab.cost ?? 99, 1 + below(50));
      const choices = [
        reopened,
        () => ({
          ...tab,
          ...changed(tab, "draft"),
          edits: [...tab.edits, step],
          cost: undefined,
          layout: undefined,
        }),
        () => ({ ...tab, ...changed(tab, "layout"), cost, layout: { tallies: [tallyOf(cost)] } }),
      ];
      // Clocks may go backwards.
      const next = { ...present(choices[below(choices.length)])(), savedAt: below(100) };
      tabs[index] = next;
      everSaved.push(next);
      stored = [...stored.filter(({ key }) => key !== next.key), next];
      if (below(2) === 0) stored = survivors(stored);
    }
    const kept = survivors(stored);
    const holds = (later: Held, earlier: Held) =>
      earlier.edits.every((edit) => later.edits.includes(edit)) &&
      (later.edits.length > earlier.edits.length || (later.cost ?? 99) <= (earlier.cost ?? 99));
    const lost = everSaved.filter((saved) => !kept.some((other) => holds(other, saved)));
    const twins = kept.length - new Set(kept.map(({ edits }) => edits.join())).size;
    if (lost.length > 0 || twins > 0) failures.push({ seed, lost, twins });
  }
  expect(failures).toEqual([]);
});

test("Back and Forward go through the jobs and batches that the tab has shown", async ({ packer, page }) => {
  await packer.visitSolved();
  await packer.name.fill("Mine");
  await packer.choose(["One", "Two"].map((name) => jobFile(SMALL_JOB, `${name}.json`)));
  await packer.button("Two.json").click();
  await expect(packer.name).toHaveValue("Two.json");

  await page.goBack();
  await expect(packer.button("Solve all")).toBeVisible();
  await page.goBack();
  await expect(packer.name).toHaveValue("Mine");
  expect(await packer.height()).toBe(8);
  await page.goBack();
  await expect(packer.name).toHaveValue("Transfer gang sheet");

  for (let steps = 0; steps < 3; steps++) await page.goForward();
  await expect(packer.name).toHaveValue("Two.json");
  await expect(packer.button("Back to the batch")).toBeVisible();
  await page.reload();
  await expect(packer.name).toHaveValue("Two.json");
  await page.evaluate(() => history.go(-2));
  await expect(packer.name).toHaveValue("Mine");
});
