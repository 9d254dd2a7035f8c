// Each writer's output is read back, and must show the text that went in.
import fc from "fast-check";
import { expect, test } from "vitest";
import { nameDealer, portableName } from "../../src/emit/manual/file-names.js";
import { parseMarkdown } from "../../src/read/markdown.js";
import { parseSource } from "../../src/read/parse.js";
import { sourceFromText } from "../../src/read/source.js";
import { bodyOf, documents, hostileText, SEEDED, withoutSpace } from "./helpers.js";

const STYLES = ["em", "strong", "code", "var"];

const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), SEEDED);

/** Each visible character, with a sign if it is in a link or struck out. */
function shown(node, signs = "") {
  if (node.type === "text")
    return [...withoutSpace(node.value)].map((each) => each + signs).join("");
  const sign = { a: "→", del: "✗" }[node.tagName] ?? "";
  const inner = signs.includes(sign) ? signs : [...signs, sign].sort().join("");
  return (node.children ?? []).map((child) => shown(child, inner)).join("");
}

test.each(["markdown", "gfm"])("%s shows the same text, with the same links", (to) =>
  // Our reader of Markdown has no strikethrough.
  holds(documents([...STYLES, "a", ...(to === "gfm" ? [] : ["del"])]), async ({ html }) => {
    const original = await parseSource(sourceFromText(html, "draft.html"));
    expect(shown(parseMarkdown(await bodyOf(html, to)))).toBe(shown(original));
  }),
);

test("file names are portable and distinct, whatever the identifiers", () =>
  holds(fc.array(fc.oneof(hostileText, fc.string({ unit: "grapheme" }))), async (identifiers) => {
    const deal = nameDealer();
    const names = identifiers.map((identifier) => deal(portableName(identifier)));
    for (const name of names) expect(name).toMatch(/^[a-z\d]+(?:-[a-z\d]+)*$/);
    expect(new Set(names).size).toBe(names.length);
  }));
