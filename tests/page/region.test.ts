import assert from "node:assert/strict";
import { test } from "node:test";
import { isInUnitedStates } from "../../web/src/shared/region.ts";

test("the clock says where the user is, and the language only where the clock names no place", () => {
  for (const zone of ["America/New_York", "America/Indiana/Knox", "America/Menominee", "Pacific/Honolulu"])
    assert.ok(isInUnitedStates(zone, "es-MX"), zone);
  for (const zone of ["Europe/Berlin", "America/Toronto", "America/Mexico_City", "America/Merida"])
    assert.ok(!isInUnitedStates(zone, "en-US"), zone);
  for (const zone of ["UTC", "Etc/GMT+5"])
    assert.deepEqual(
      ["en-US", "en-GB", "de"].map((language) => isInUnitedStates(zone, language)),
      [true, false, false],
    );
});
