import { describe, expect, test } from "vitest";
import { CLUES, ROUNDS } from "../../src/extract/judge/clues/table.js";
import { positionAt } from "../../src/page/source-offsets.js";
import { extractText } from "../helpers.js";

/** The verdict on the first line that starts at or after each mark. */
async function verdictsAtMarks(example) {
  const { page, verdicts } = await extractText(example.replace(/[«»]/g, ""), "draft.md");
  const marks = [...example.matchAll(/[«»]/g)].map((match, count) => ({
    holds: match[0] === "«",
    ...page.locate(match.index - count),
  }));
  return marks.map(({ holds, line, column }) => ({
    holds,
    verdict: verdicts.find(({ from }) => {
      const at = positionAt(page, from);
      return at.line === line && at.column >= column;
    }),
  }));
}

describe.each([...CLUES, ...ROUNDS.flat()])("$reason", ({ reason, weight, example }) => {
  test("holds where its example says", async () => {
    const marked = await verdictsAtMarks(example);
    expect(marked.some(({ holds }) => holds)).toBe(true);
    for (const { holds, verdict } of marked) {
      expect(verdict).toBeDefined();
      const given = verdict.reasons.filter(({ text }) => text === reason);
      expect(given, verdict.text).toEqual(holds ? [{ weight, text: reason }] : []);
    }
  });
});
