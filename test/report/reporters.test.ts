import { describe, expect, test } from "vitest";
import { findingsSchema } from "../../src/model/finding.js";
import { applyEdits, compatibleEdits } from "../../src/read/edits.js";
import { REPORTERS } from "../../src/report/reporters.js";
import { unifiedDiff } from "../../src/report/unified-diff.js";

const finding = {
  path: "a b/x,1.html",
  line: 2,
  column: 7,
  endLine: 2,
  endColumn: 9,
  rule: "doubled-word",
  severity: "warning",
  message: "100% doubled",
  related: [{ path: "y.html", line: 1, column: 1, message: "first here" }],
  fix: { title: "remove it", safe: true, edits: [{ start: 9, end: 12, text: "" }] },
};

const report = (format, findings, text = "one\r\n<p>an an egg") =>
  REPORTERS[format](findings, {
    textOf: () => text,
    summaryOf: () => "No doubled words.",
    color: false,
    toolVersion: "1.0.0",
  });

describe("reporters", () => {
  test("text marks the place in an excerpt", () => {
    expect(report("text", [finding]).split("\n")).toEqual([
      "a b/x,1.html:2:7: warning: 100% doubled [doubled-word]",
      "    2 | <p>an an egg",
      "      |       ^^",
      "  y.html:1:1: first here",
      "  fix: remove it",
      "",
    ]);
  });

  test("text cuts a long line, and keeps the carets under wide characters", () => {
    const long = { ...finding, line: 1, endLine: 1, column: 503, endColumn: 505 };
    const [, shown, marker] = report(
      "text",
      [long],
      `${"x".repeat(500)}漢字an${"y".repeat(500)}`,
    ).split("\n");
    expect(shown.length).toBeLessThan(120);
    expect(marker.indexOf("^")).toBe(shown.indexOf("an") + 2);
  });

  test("json follows its schema", () => {
    expect(findingsSchema.parse(JSON.parse(report("json", [finding]))).findings).toEqual([finding]);
  });

  test("github escapes properties and data", () => {
    expect(report("github", [finding])).toBe(
      "::warning file=a b/x%2C1.html,line=2,col=7,endColumn=8,title=doubled-word::" +
        "100%25 doubled%0Ay.html:1: first here%0ASuggestion: remove it\n",
    );
  });

  test("sarif has rules, regions and fixes", () => {
    const [run] = JSON.parse(report("sarif", [finding])).runs;
    expect(run.tool.driver.rules[0].shortDescription.text).toBe("No doubled words.");
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%20b/x%2C1.html" },
      region: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 9 },
    });
    expect(run.results[0].fixes[0].artifactChanges[0].replacements[0].deletedRegion).toEqual({
      charOffset: 9,
      charLength: 3,
    });
  });

  test("sarif has the texts that GitHub requires, with braces doubled", () => {
    const [run] = JSON.parse(report("sarif", [{ ...finding, message: "found {0}" }])).runs;
    const [{ fullDescription, help }] = run.tool.driver.rules;
    expect(fullDescription.text).toBe("No doubled words.");
    expect(help.text).toContain(finding.rule);
    expect(run.results[0].message.text).toBe("found {{0}}");
  });

  test.each(Object.keys(REPORTERS))("%s lets no control character through", (format) => {
    const hostile = "\x1b[2J\x9b\x07\u202e";
    const output = report(
      format,
      [{ ...finding, path: hostile, message: hostile }],
      `\n${hostile}`,
    );
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe("edits", () => {
  const edit = (start, end, text) => ({ start, end, text });

  test("are spliced in by place, then in the order given", () => {
    expect(applyEdits("abcd", [edit(2, 3, "X"), edit(2, 2, "1"), edit(2, 2, "2")])).toBe("ab12Xd");
  });

  test("a group that meets another is left out whole", () => {
    const groups = [[edit(2, 3, ""), edit(8, 9, "")], [edit(0, 4, "")], [edit(6, 7, "")]];
    expect(compatibleEdits(groups)).toEqual([edit(0, 4, ""), edit(6, 7, "")]);
  });

  test("the diff keeps tabs and hides escapes", () => {
    expect(unifiedDiff("x", "\ta\x1b\n", "\tb\n", false)).toBe(
      "--- x\n+++ x\n@@ -1,1 +1,1 @@\n-\ta\ufffd\n+\tb\n",
    );
  });
});
