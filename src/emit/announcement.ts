// The changes between two drafts as CommonMark, to paste into the announcement of the new one.
import { conclusion, type Item, outline, partHeading } from "../diff/outline.js";
import { documentName, documentTitle } from "../lookup/entry.js";
import type { ApiDiff } from "../model/lookup.js";
import { printable } from "../model/printable.js";
import { toMarkdown } from "../prose/markdown/blocks.js";
import type { Dialect } from "../prose/markdown/dialect.js";
import { paragraph, separated, styled, text } from "../prose/nodes.js";
import { singleLine } from "../prose/plain-text.js";
import type { Block, Heading, Inline, List } from "../prose/tree.js";

const DIALECT: Dialect = { gfm: false, anchors: false, width: Infinity };

export function writeAnnouncement(diff: ApiDiff): string {
  const parts = outline(diff);
  const title =
    diff.old.srfi === diff.new.srfi || diff.old.srfi === null
      ? `Changes to ${documentTitle(diff.new)}`
      : `Changes from ${documentName(diff.old)} to ${documentName(diff.new)}`;
  const children: Block[] = [
    heading(2, title),
    paragraph(text(conclusion(parts))),
    ...parts.flatMap((part) => [heading(3, partHeading(part)), list(part.items.map(itemText))]),
  ];
  if (diff.descriptions.length > 0) {
    const names = diff.descriptions.flatMap((change) => change.names);
    children.push(heading(3, "Descriptions changed"), {
      ...paragraph(),
      children: codeList(names),
    });
  }
  return printable(`${toMarkdown(children, DIALECT)}\n`);
}

function itemText({ name, messages, old, new: current }: Item): Inline[] {
  if (messages.length === 0) {
    const signatures = [...old, ...current];
    return codeList(signatures.length > 0 ? signatures : [name]);
  }
  const opening = [...codeList([name]), text(`: ${messages.join("; ")}.`)];
  if (old.join() === current.join() || old.length === 0 || current.length === 0) return opening;
  return [
    ...opening,
    text(" Was "),
    ...codeList(old),
    text(", now "),
    ...codeList(current),
    text("."),
  ];
}

function codeList(values: readonly string[]): Inline[] {
  return separated(
    values.map((value) => styled("inlineCode", singleLine(value))),
    ", ",
  );
}

function heading(depth: number, value: string): Heading {
  return { type: "heading", depth, anchors: [], children: [text(singleLine(value))] };
}

function list(items: Inline[][]): List {
  return { type: "list", start: null, items: items.map((item) => [paragraph(...item)]) };
}
