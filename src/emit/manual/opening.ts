// How a manual opens. An SRFI opens with its editorial process, which a manual's reader has no use for.
import { leavesOf, link, paragraph, styled, text, textOf } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Metadata } from "../../model/metadata.js";
import type { Block, Heading, Inline, Link, Paragraph } from "../../prose/tree.js";
import { capitalized } from "./definitions.js";
import type { Format, Part } from "./manual.js";
import { endOfText, opensSection, titleOf } from "./sections.js";

/** The template's sentences on the status and on the mailing list. */
const STATUS_SENTENCE = /^This SRFI is currently in\b/;
const MAILING_LIST = /^To provide input on this SRFI\b/;
const LAST_OF_TEMPLATE = /(?:can hold|\barchives?(?: of the mailing list)?|\bstatus)\. ?/;

const HISTORY_TITLE = "Status and revision history";

const DATE = /\b\d{4}[-/]\d\d?[-/]\d\d?\b/;

interface Opening {
  parts: Part[];
  /** The revision history, under a heading of its own. */
  history: Block[];
  /** The index in `parts` after the authors and the status. */
  end: number;
}

/** The authors on one line, the status on another, and the revisions set aside. */
export function shortenOpening(all: readonly Part[], metadata: Metadata, format: Format): Opening {
  const parts = withByline(all, metadata);
  const end = Math.max(parts.findIndex(opensSection), 0);
  const start = parts.findIndex((part) => titleOf(part) === "status");
  const [heading, ...blocks] = parts.slice(start, endOfText(parts, start)) as Block[];
  const template = blocks.filter(isTemplate);
  // A section in the author's own words is left as it is.
  if (heading?.type !== "heading" || metadata.status === null || template.length === 0) {
    return { parts, history: [], end };
  }

  const revisions = blocks.filter(isHistory);
  const notes = blocks.flatMap((block): Block[] =>
    isTemplate(block) ? afterTemplate(block) : isHistory(block) ? takeNotes(block) : [block],
  );
  const line = statusLine(metadata, successorIn(notes) ? [] : revisions);
  const title: Heading = { ...heading, depth: 2, anchors: [], children: [text(HISTORY_TITLE)] };
  const history = revisions.length > 0 ? [title, ...revisions] : [];
  const replaced = (...others: Block[]): Part[] =>
    parts.toSpliced(start, blocks.length + 1, ...others);

  // Among numbered sections, a missing one would leave a gap.
  if (/^\d/.test(textOf(heading.children))) {
    return { parts: replaced(heading, ...line, ...notes), history, end };
  }
  const shown = format.showsItself?.includes("status") ? [] : line;
  (shown[0] ?? title).anchors = [heading, ...template].flatMap((block) => block.anchors);
  return {
    parts: replaced().toSpliced(end, 0, ...shown, ...notes),
    history,
    // Why it was withdrawn is part of the status.
    end: end + shown.length + (metadata.status === "withdrawn" ? notes.length : 0),
  };
}

/** The oldest template has a section headed "Author". */
function withByline(parts: readonly Part[], { authors }: Metadata): Part[] {
  const start = parts.findIndex(opensSection);
  const [heading, names] = [parts[start], parts[start + 1]];
  const isByline = /^authors?$/.test(titleOf(heading));
  if (!isByline || heading?.type !== "heading" || names?.type !== "paragraph") return [...parts];
  const lines = [names];
  for (const part of parts.slice(start + 2, start + 1 + authors.length)) {
    if (part.type !== "paragraph" || !authors.includes(textOf(part.children))) break;
    lines.push(part);
  }
  const by = /^by /i.test(textOf(names.children)) ? [] : [text("by ")];
  return parts.toSpliced(start, lines.length + 1, {
    type: "paragraph",
    anchors: [heading, ...lines].flatMap((block) => block.anchors),
    children: [...by, ...lines.flatMap((line) => [text(", "), ...line.children]).slice(1)],
  });
}

function isTemplate(block: Block): block is Paragraph {
  const words = block.type === "paragraph" ? textOf(block.children) : "";
  return STATUS_SENTENCE.test(words) || MAILING_LIST.test(words);
}

/** What an editor added to the template's paragraph. */
function afterTemplate({ children }: Paragraph): Paragraph[] {
  const sentences = textOf(children).split(LAST_OF_TEMPLATE);
  const added = sentences.at(-1) ?? "";
  if (added === "" || sentences.length === 1) return added === "" ? [] : [paragraph(...children)];
  const kept: Inline[] = [];
  let wanted = added.length;
  for (const node of children.toReversed()) {
    const { length } = textOf([node]);
    if (wanted > 0) kept.unshift(node.type === "text" ? text(node.value.slice(-wanted)) : node);
    wanted -= length;
  }
  return [paragraph(...kept)];
}

const isHistory = (block: Block): boolean =>
  block.type === "list" &&
  // The first step may be dated by its year alone.
  leavesOf([block])
    .slice(0, 2)
    .some(({ children }) => DATE.test(textOf(children)));

/** Shorter than this, a note only records that one was added. */
const MIN_NOTE_LENGTH = 80;

function isAmendment(item: Block[]): boolean {
  const words = leavesOf(item).map((leaf) => textOf(leaf.children));
  return /^post-finalization note\b/i.test(words[0] ?? "") && words.join().length > MIN_NOTE_LENGTH;
}

/** Removes what a reader must know before relying on the text: why it was withdrawn, and what amends it. */
function takeNotes(history: Block): Block[] {
  if (history.type !== "list") return [];
  const { items } = history;
  history.items = items.filter((item) => !isAmendment(item));
  return items.flatMap((item) => {
    if (isAmendment(item)) return item;
    const [first, second] = item;
    const isWithdrawal = first?.type === "paragraph" && /^Withdrawn\b/.test(textOf(first.children));
    if (!isWithdrawal || second?.type !== "paragraph") return [];
    const [opening] = second.children;
    if (opening?.type === "text") opening.value = capitalized(opening.value);
    return item.splice(1);
  });
}

/** The status with a link to the SRFI's home page, and what took the place of one that is withdrawn. */
export function statusLine(
  { status, url }: Metadata,
  revisions: readonly Block[] = [],
): Paragraph[] {
  if (status === null) return [];
  const words = [styled("emphasis", status), text(" status")];
  const shown = url === null ? words : [link(url.replace(/[^/]*$/, ""), ...words)];
  const successor = status === "withdrawn" ? successorIn(revisions) : undefined;
  const sequel = successor ? [text(" It is superseded by "), { ...successor }, text(".")] : [];
  return [paragraph(text("This SRFI is currently in "), ...shown, text("."), ...sequel)];
}

function successorIn(revisions: readonly Block[]): Link | undefined {
  for (const { children } of leavesOf(revisions)) {
    const at = children.findIndex(
      (node) => node.type === "text" && /(?:superseded by|in favou?r of) $/i.test(node.value),
    );
    const next = children[at + 1];
    if (at >= 0 && next?.type === "link") return next;
  }
  return undefined;
}

export function bylineOf({ authors }: Metadata): Paragraph[] {
  const names = new Intl.ListFormat("en").format(authors.map(singleLine));
  return names === "" ? [] : [paragraph(text(`by ${names}`))];
}
