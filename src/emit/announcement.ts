// The changes between two drafts as CommonMark, to paste into the announcement of the new one.
import type { Heading, List, Paragraph, PhrasingContent, RootContent } from "mdast";
import { toMarkdown } from "mdast-util-to-markdown";
import { conclusion, type Item, outline, partHeading } from "../diff/outline.js";
import { documentName, documentTitle } from "../lookup/entry.js";
import type { ApiDiff } from "../model/lookup.js";
import { printable } from "../model/printable.js";

export function writeAnnouncement(diff: ApiDiff): string {
  const parts = outline(diff);
  const title =
    diff.old.srfi === diff.new.srfi || diff.old.srfi === null
      ? `Changes to ${documentTitle(diff.new)}`
      : `Changes from ${documentName(diff.old)} to ${documentName(diff.new)}`;
  const children: RootContent[] = [
    heading(2, title),
    paragraph([text(conclusion(parts))]),
    ...parts.flatMap((part) => [heading(3, partHeading(part)), list(part.items.map(itemText))]),
  ];
  if (diff.descriptions.length > 0) {
    const names = diff.descriptions.flatMap((change) => change.names);
    children.push(heading(3, "Descriptions changed"), paragraph(codeList(names)));
  }
  return printable(toMarkdown({ type: "root", children }, { bullet: "-" }));
}

function itemText({ name, messages, old, new: current }: Item): PhrasingContent[] {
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

function codeList(values: readonly string[]): PhrasingContent[] {
  return values.flatMap((value) => [text(", "), { type: "inlineCode", value } as const]).slice(1);
}

function text(value: string): PhrasingContent {
  return { type: "text", value };
}

function paragraph(children: PhrasingContent[]): Paragraph {
  return { type: "paragraph", children };
}

function heading(depth: Heading["depth"], value: string): Heading {
  return { type: "heading", depth, children: [text(value)] };
}

function list(items: PhrasingContent[][]): List {
  return {
    type: "list",
    spread: false,
    children: items.map((item) => ({ type: "listItem", children: [paragraph(item)] })),
  };
}
