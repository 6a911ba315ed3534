import { expectAccessible } from "./support/access.ts";
import { hardFile, textFile } from "./support/jobs.ts";
import { DOORS_AND_SHELVES } from "./support/plans.ts";
import { expect, test } from "./support/test.ts";

const SCREENS = {
  "light, on a desktop": { colorScheme: "light" },
  "dark, on a phone": { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true },
} as const;

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use(options);
    test("axe finds nothing and nothing sticks out: done, with errors, and in a question", async ({
      packer,
      page,
    }) => {
      await packer.visitSolved(hardFile(30));
      await page.getByText("Search settings").click();
      await expectAccessible(page);

      await packer.cell("Height", 1).fill("x");
      await packer.choose(textFile("bad.txt", "10\n1\n0 0\n"));
      await expect(packer.alert).toBeVisible();
      await packer.button("Examples").click();
      await expectAccessible(page);

      await packer.choose(textFile("three.csv", "2,30,20\n5,12,7\n3,8,9\n4,6,11\n"));
      await expect(packer.dialog).toBeVisible();
      await expectAccessible(page);
    });

    test("nor in a plan, its downloads and its cuts", async ({ packer, page }) => {
      await packer.visit(DOORS_AND_SHELVES);
      await expect(packer.result).toHaveAttribute("data-sheets", "3");
      await packer.button("Search details").click();
      await packer.openMenu("Download");
      await expectAccessible(page);

      await page.keyboard.press("Escape");
      await packer.pressEnterOn("Step through the cuts");
      await expect(packer.button("Next cut")).toBeFocused();
      await page.keyboard.press("Enter");
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await expect(packer.button("Step through the cuts")).toBeFocused();
    });
  });
}
