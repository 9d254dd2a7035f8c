// The rules as they describe themselves, for the terminal and for docs/lint-rules.md.
import type { Example, Rule } from "./rule.js";
import { RULE_GROUPS, RULES } from "./rule-table.js";

/** A longer example is shown by its start and the lines that are reported. */
const EXAMPLE = { lines: 9, width: 110 };

const INTRODUCTION = `# Lint rules

<!-- Generated from src/lint/rules. Run \`npx vitest run test/lint -u\` to update it. -->

[Linting](lint.md) says how to set a rule's severity or turn it off. In the examples, « and »
enclose the place that is reported. A rule may report a doubtful or harmless case as \`info\`,
whatever its severity.`;

export function listRules(settings: Readonly<Record<string, string>>): string {
  const width = Math.max(...[...RULES.keys()].map(({ length }) => length));
  const groups = [...RULE_GROUPS].map(([group, rules]) => {
    const rows = rules.map(({ name, severity, summary }) => {
      return `  ${name.padEnd(width)}  ${(settings[name] ?? severity).padEnd(7)}  ${summary}\n`;
    });
    return `${group}\n${rows.join("")}`;
  });
  return groups.join("\n");
}

export function explainRule({ name, severity, summary, details, bad, good }: Rule): string {
  return [
    `### ${name}`,
    wrap(`${summary} Default: ${severity}.`),
    wrap(details),
    "Reported:",
    ...bad.map(showExample),
    "Not reported:",
    ...good.map(showExample),
  ].join("\n\n");
}

export function rulesPage(): string {
  const table = [...RULES.values()].map(
    ({ name, severity, summary }) => `| [${name}](#${name}) | ${severity} | ${summary} |`,
  );
  const groups = [...RULE_GROUPS].flatMap(([group, rules]) => [
    `## ${group}`,
    ...rules.map(explainRule),
  ]);
  const overview = ["| rule | default | reports |", "| --- | --- | --- |", ...table].join("\n");
  return `${[INTRODUCTION, "<!-- prettier-ignore-start -->", overview, ...groups, "<!-- prettier-ignore-end -->"].join("\n\n")}\n`;
}

function showExample(example: string | Example): string {
  const { text, files = {} } = typeof example === "string" ? { text: example } : example;
  const others = Object.entries(files).flatMap(([name, content]) =>
    content === "" ? `<!-- beside it: ${name} -->` : `<!-- beside it, ${name}: ${content} -->`,
  );
  const all = text.split("\n");
  const kept = all.map((line, index) =>
    all.length <= EXAMPLE.lines || index < 3 || line.includes("«") ? line : "…",
  );
  const lines = kept
    .filter((line, index) => line !== "…" || kept[index - 1] !== "…")
    .map((line) => (line.length > 2 * EXAMPLE.width ? `${line.slice(0, EXAMPLE.width)}…` : line));
  return ["```html", ...lines, ...others, "```"].join("\n");
}

function wrap(paragraph: string): string {
  return paragraph.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();
}
