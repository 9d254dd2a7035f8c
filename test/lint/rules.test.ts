import { describe, expect, test } from "vitest";
import { rulesPage } from "../../src/lint/documentation.js";
import { RULES } from "../../src/lint/rule-table.js";
import { findingsSchema } from "../../src/model/finding.js";
import { applyEdits } from "../../src/read/edits.js";
import { lintText, marked } from "./lint-text.js";

const asExample = (example) => (typeof example === "string" ? { text: example } : example);

describe.each([...RULES])("%s", (name, rule) => {
  const options = { rule: name, submission: name !== "submission" };

  test("has examples and details", () => {
    expect(Math.min(rule.bad.length, rule.good.length, rule.details.length)).toBeGreaterThan(0);
  });

  test.each(rule.bad.map(asExample))("reports bad example %#", async ({ text, files }) => {
    const plain = text.replace(/[«»]/g, "");
    const findings = await lintText(plain, { ...options, files });
    expect(marked(plain, findings)).toBe(text);
    expect(findings.length).toBeGreaterThan(0);
    findingsSchema.parse({ formatVersion: 1, findings });

    for (const { fix } of findings.filter((finding) => finding.fix)) {
      const left = await lintText(applyEdits(plain, fix!.edits), { ...options, files });
      expect(left.length, fix!.title).toBeLessThan(findings.length);
    }
  });

  test.each(rule.bad.map(asExample))(
    "reports bad example %# with CRLF",
    async ({ text, files }) => {
      const plain = text.replace(/[«»]/g, "").replaceAll("\n", "\r\n");
      const findings = await lintText(plain, { ...options, files });
      expect(marked(plain, findings).replaceAll("\r\n", "\n")).toBe(text);
    },
  );

  test.each(rule.good.map(asExample))("passes good example %#", async ({ text, files }) => {
    expect(await lintText(text, { ...options, files })).toEqual([]);
  });
});

test("docs/lint-rules.md is current", async () => {
  await expect(rulesPage()).toMatchFileSnapshot("../../docs/lint-rules.md");
});
