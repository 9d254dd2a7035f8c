import { expect, test } from "vitest";
import { wasRun } from "../../src/cli/output/terminal.js";

test.each([
  [0, "linux", true],
  [1, "linux", true],
  [127, "linux", false],
  [0, "win32", true],
  [1, "win32", false],
  [9009, "win32", false],
])("a pager that exits with %i on %s has shown the text: %s", (code, platform, shown) => {
  expect(wasRun(code, platform)).toBe(shown);
});
