import { expect, test } from "vitest";
import { columnWidths } from "../../src/emit/manual/columns.js";

const long = "word ".repeat(20).trim();

test.each([
  ["what fits is not wrapped", [["a b", "c\ndddd"]], [3, 4]],
  ["a narrow column stays whole", [[long, "is the same as", long]], [13, 14, 13]],
  ["no column is narrower than a word", [["w".repeat(38), long]], [38, 4]],
])("%s", (_, rows, widths) => expect(columnWidths(rows, 40)).toEqual(widths));
