import { golden, hardFile, jobFile, SMALL_JOB } from "./support/jobs.ts";
import type { SavedJob } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

test("the job and its layout survive a reload and a new visit, and so does an unfinished edit", async ({
  packer,
  page,
}) => {
  await packer.visitSolved(hardFile(40));
  const height = await packer.height();
  await page.reload();
  await packer.reaches("done");
  expect(await packer.height()).toBe(height);

  await packer.saved((job) => job.draft.name === "hard-40" && job.layout?.current === true);
  await packer.visit();
  await packer.reaches("done");
  expect(await packer.height()).toBe(height);

  await page.getByLabel("Strip width").fill("wide");
  await packer.saved((job) => job.draft.width === "wide");
  await page.reload();
  await expect(page.getByLabel("Strip width")).toHaveValue("wide");
  await expect(page.getByText("Out of date")).toBeVisible();
});

test("the user's own job can be brought back after a file and after a link", async ({ packer, page }) => {
  await packer.visitSolved();
  const link = await page.evaluate(() => location.href);
  await packer.name.fill("Mine");
  await packer.choose(hardFile(30));
  await packer.button("Bring it back").click();
  await expect(packer.name).toHaveValue("Mine");
  await packer.reaches("done");

  await packer.saved((job) => job.draft.name === "Mine");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(packer.name).toHaveValue("Cupboard");
  await packer.button("Earlier jobs").click();
  await packer.button(/^Mine/).click();
  await expect(packer.name).toHaveValue("Mine");
});

test("a new visit shows the latest job, though the layout of the one before is saved after it", async ({
  packer,
  page,
}) => {
  // The file of a layout is held back until the test lets it go.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => addEventListener("release", resolve));
    Worker.prototype.postMessage = function (message) {
      if (message?.name === "exportPlan") released.then(() => post.call(this, message));
      else post.call(this, message);
    };
  });
  await packer.visit(hardFile(60));
  await packer.startLongSearch();
  await packer.choose(jobFile(SMALL_JOB));
  await packer.saved((job) => job.draft.name === "Cupboard");
  await page.evaluate(() => dispatchEvent(new Event("release")));
  await packer.saved((job) => job.draft.name === "hard-60" && job.layout !== undefined);
  await expect((await packer.newTab()).name).toHaveValue("Cupboard");
});

test("a plan is saved though the page is left as soon as it shows", async ({ packer, page }) => {
  // A page that is being left gets no more answers from its workers.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const isDone = message?.name === "exportPlan" && document.querySelector("[data-state=done]");
      if (!isDone) post.call(this, message);
    };
  });
  const comesBack = async () => {
    await page.goto("about:blank");
    await packer.visit();
    await expect(packer.name).toHaveValue("Cupboard");
    await expect(packer.result).toHaveAttribute("data-height", "8");
  };
  await packer.visitSolved();
  const link = await page.evaluate(() => location.href);
  await packer.saved((job) => job.draft.name === "Cupboard" && job.layout !== undefined);
  await comesBack();

  await page.goto("about:blank");
  await page.goto(link);
  await packer.reaches("done");
  await comesBack();
});

test("what the first release saved opens, and stays as it was for that release's tabs", async ({
  packer,
  page,
}) => {
  const first = golden("storage-v1");
  await packer.fillStorage(first);
  await packer.visit();
  await packer.reaches("done");
  expect(await packer.height()).toBe(9.5);
  await expect(packer.cell("Label", 1)).toHaveValue("Tür");
  await expect(page.getByLabel("Row 1 may turn")).not.toBeChecked();
  await expect(page.getByLabel("Row 2 may turn")).toBeChecked();
  await packer.button("Search details").click();
  await expect(page.getByRole("img", { name: /auto went from 13 cm to 9.5 cm/ })).toBeVisible();

  await packer.name.fill("Renamed");
  await packer.saved((job) => job.draft.name === "Renamed" && job.layout?.current === true);
  await page.reload();
  await expect(packer.name).toHaveValue("Renamed");
  expect(await packer.height()).toBe(9.5);
  await expect(packer.button("Earlier jobs")).toHaveCount(0);
  expect(await packer.storage()).toMatchObject(first);
});

test("each job of a profile that the first release's page wrote opens whole", async ({ packer, page }) => {
  await packer.fillStorage(golden("profile-v1"));
  await packer.visit();
  await packer.reaches("done");
  expect(await packer.height()).toBe(240);
  expect(await packer.job()).toMatchObject({
    ...{ version: 1, name: "Signs", unit: "mm", width: 600 },
    parts: [{ label: "Exit", w: 300, h: 120, quantity: 4 }],
  });

  await packer.pick("Earlier jobs", "Decals");
  await expect(packer.cell("Label", 1)).toHaveValue("Звезда");
  await expect(packer.cell("Height", 2)).toHaveValue("tall");
  await expect(page.getByText("Out of date")).toBeVisible();
  await packer.cell("Height", 2).fill("1");
  await packer.solve(0.01);
  expect(await packer.height()).toBe(4.25);

  await packer.pick("Earlier jobs", "Cupboard");
  await expect(packer.name).toHaveValue("Cupboard");
  expect(await packer.height()).toBe(8);
  await packer.button("Earlier jobs").click();
  await expect(page.locator(".menu-item")).toHaveText([
    /Decals.*4.25 in, optimal/s,
    /Signs.*240 mm, optimal/s,
  ]);

  page.on("dialog", (dialog) => dialog.accept());
  await packer.button("Delete Signs").click();
  await expect.poll(async () => JSON.stringify(await packer.storage())).not.toContain("Signs");
});

test("what the second release saved opens, and is saved again in the same form", async ({ packer }) => {
  const second = golden("storage-v2");
  await packer.fillStorage(second);
  await packer.visit();
  await expect(packer.result).toHaveAttribute("data-cost", "61.5");
  await expect(packer.cell("Width", 1)).toHaveValue("23 1/4");
  await expect(packer.cell("Material", 2)).toHaveValue("Ply");
  await expect(packer.sheet("Price", 1)).toHaveValue("52");
  await expect(packer.field("Left margin")).toHaveValue("1/2");

  await expect.poll(async () => Object.keys(await packer.storage())).not.toContain("job:3-4");
  const summary = { ...second["summary:3-4"], key: expect.any(String), savedAt: expect.any(Number) };
  summary.layout = { ...summary.layout, headline: expect.any(String) };
  const job = { ...second["job:3-4"], layout: { ...second["job:3-4"].layout, headline: expect.any(String) } };
  expect(Object.values(await packer.storage())).toEqual([job, summary]);
});

test("a layout that cannot be read for want of the engine outlives edits, and comes back", async ({
  packer,
  page,
  host,
}) => {
  await packer.fillStorage(golden("storage-v1"));
  host.outages.add(/\.wasm$/);
  await packer.visit();
  await expect(packer.alert).toContainText([/did not load/, /not its layout/]);
  await packer.name.fill("Renamed");
  await packer.saved((job) => job.draft.name === "Renamed" && job.layout?.current === true);
  await page.reload();
  await expect(packer.alert).toContainText([/did not load/, /not its layout/]);

  host.outages.clear();
  await packer.button("Try again").click();
  await packer.reaches("done");
  expect(await packer.height()).toBe(9.5);
  await expect(packer.name).toHaveValue("Renamed");
});

test("a link that cannot be read for want of the engine opens at the next try", async ({
  packer,
  page,
  host,
  elsewhere,
}) => {
  await packer.visitSolved();
  host.outages.add(/\.wasm$/);
  const other = await elsewhere(await page.evaluate(() => location.href));
  await expect(other.name).toHaveValue("Transfer gang sheet");
  host.outages.clear();
  await other.button("Try again").click();
  await expect(other.name).toHaveValue("Cupboard");
  expect(await other.height()).toBe(8);
});

test("a new layout is saved beside one that is damaged, not over it", async ({ packer }) => {
  const first = golden("storage-v1");
  first["job:1-2"].layout.file.Uint8Array = '{"format": "snugpack-job", "version": 99}';
  await packer.fillStorage(first);
  await packer.visit();
  await expect(packer.alert).toContainText("not its layout");
  await packer.solve();
  const holds = (text: string) => (job: SavedJob) =>
    job.version === 2 && JSON.stringify(job.layout).includes(text);
  await packer.saved(holds("placements"));
  await packer.button("Earlier jobs").click();
  await packer.saved(holds(" 99}"));
});

test("the time limit survives a reload", async ({ packer, page }) => {
  await packer.visit();
  await packer.setTime(42);
  await page.reload();
  await expect(page.getByLabel("Time limit")).toHaveValue("42");
});

test("what a later release saved is left alone", async ({ packer }) => {
  const future = {
    "summary:9": { version: 3, id: "9", key: "9", changes: {}, origin: "example" },
    "job:9": { version: 3, draft: {} },
  };
  await packer.fillStorage(future);
  await packer.visitSolved();
  await packer.saved((job) => job.draft.name === "Cupboard");
  expect(await packer.storage()).toMatchObject(future);
});

const BREAKAGES = {
  blocked: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The quota has been exceeded", "QuotaExceededError");
    };
  },
};

for (const [state, breakStorage] of Object.entries(BREAKAGES)) {
  test(`with storage ${state}, the page says so, works, and still brings a job back`, async ({
    packer,
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await packer.visitSolved();
    await expect(packer.alert).toContainText(`storage is ${state}`);
    await packer.name.fill("Mine");
    await packer.choose(jobFile({ ...SMALL_JOB, name: "Other" }));
    await packer.button("Bring it back").click();
    await expect(packer.name).toHaveValue("Mine");
  });
}

test("a layout that is saved as a Blob comes back on a new visit", async ({ packer }) => {
  await packer.visitSolved(hardFile(20_000));
  const height = await packer.height();
  // In `storage`, bytes show as their text, and a Blob as an empty object.
  await packer.saved((job) => job.layout?.current === true && JSON.stringify(job.layout.file) === "{}");
  await packer.visit();
  await packer.reaches("done");
  expect(await packer.height()).toBe(height);
});

test("the job, the rack and the batch of a profile that the second release's page wrote open whole", async ({
  packer,
  page,
}) => {
  const { jobs, batches, localStorage: values } = golden("profile-v2");
  await packer.fillStorage(jobs);
  await packer.fillStorage(batches, "batches");
  await page.evaluate((kept) => void Object.assign(localStorage, kept), values);
  await packer.visit();
  await expect(packer.result).toHaveAttribute("data-cost", "40");
  expect((await packer.job()).parts).toMatchObject([{ material: "Oak" }, { material: "Oak" }]);
  await packer.button("Add sheets").click();
  await expect(page.locator(".menu-item", { hasText: "Offcut of Oak" })).toHaveText([/100 × 120 cm/]);
  await page.keyboard.press("Escape");

  await packer.pick("Batches", "list.csv");
  await expect(page.locator("tbody tr[data-state=solved]")).toHaveText([
    /list.csv.*2.*3/s,
    /six.txt.*6.*15/s,
  ]);
  await packer.button("six.txt").click();
  expect(await packer.height()).toBe(15);
  await packer.button("Back to the batch").click();
  await packer.button("list.csv").first().click();
  await expect(packer.field("Strip width")).toHaveValue("8");
  expect(await packer.height()).toBe(3);
});

test("the second release's offcuts become owned", async ({ packer }) => {
  const second = golden("storage-v2");
  second["job:3-4"].draft.stock[1].cost = "0";
  second["job:3-4"].layout = undefined;
  await packer.fillStorage(second);
  await packer.visit();
  await packer.solve();
  await expect(packer.result).toHaveAttribute("data-cost", "52");
  await packer.saved(({ version, draft }) => version === 3 && JSON.stringify(draft).includes('"owned":true'));
});

test("a new layout is saved with the figures by which the second release compares layouts", async ({
  packer,
}) => {
  await packer.visitSolved();
  await packer.saved((job) => job.draft.name === "Cupboard" && job.layout?.current === true);
  const records = Object.values<{ name?: string; layout: { tallies: object[] } }>(await packer.storage());
  const [tally = {}] = records.find(({ name }) => name === "Cupboard")?.layout.tallies ?? [];
  const [earlier] = golden("storage-v2")["summary:3-4"].layout.tallies;
  expect(Object.keys(tally)).toEqual(expect.arrayContaining([...Object.keys(earlier), "rank"]));
});
