// Finds the elements around a stretch of the page, and the places in the source for a new one.
import type { Element, ElementContent, Parents } from "hast";
import { scanMarkup } from "../lint/markup/tags.js";
import { VOID_TAGS } from "../lint/markup/html-elements.js";
import type { SourceRange } from "../lint/rule.js";
import { BLOCK_TAGS, closest } from "../page/elements.js";
import { indexAt, linesIn, runAt, textIn } from "../page/lines.js";
import type { Box, Page, Span } from "../page/page.js";
import { sourceRangeOf } from "../page/source-offsets.js";
import { spansOf } from "../page/spans.js";
import { countAtMost } from "../read/locator.js";

/** In these, a tag would be text, or would change the rendering. */
const TAKES_NO_SPAN = new Set(["xmp", "listing", "textarea", "math", "svg"]);

/** The innermost element around the first character of `span`. */
export function boxAt(page: Page, span: Span): Box | undefined {
  const [line] = linesIn(page, span);
  return line && runAt(line, indexAt(line, span.from)).box;
}

/** The innermost element that holds all of `span`. */
export function boxAround(page: Page, span: Span): Box | undefined {
  let box = boxAt(page, span);
  while (box && box.to < span.to) box = box.parent;
  return box;
}

/** Whether `outer` shows no text but that of `inner`. */
export function showsOnly(page: Page, outer: Span, inner: Span): boolean {
  const isBlank = (from: number, to: number): boolean =>
    to <= from ||
    (linesIn(page, { from, to }).length <= 1 && textIn(page, { from, to }).trim() === "");
  return isBlank(outer.from, inner.from) && isBlank(inner.to, outer.to);
}

/** Where the name of an element's start tag ends. An element that a parser supplied has no tag. */
export function tagNameEnd(page: Page, { tagName, position }: Element): number | undefined {
  const start = position?.start.offset;
  if (start === undefined) return undefined;
  const end = start + 1 + tagName.length;
  return page.source.text.slice(start, end).toLowerCase() === `<${tagName}` ? end : undefined;
}

/** The source text to put a `<span>` around so that it holds just `span`, if there is any such. */
export function wrappableRange(page: Page, span: Span): SourceRange | undefined {
  const parent = boxAround(page, span);
  const sealed = closest(parent, (element) => !takesSpan(page, element));
  if (sealed) return rangeAroundCode(page, sealed, span);
  const children = childrenIn(page, parent?.element ?? page.tree, span);
  const [first, last] = [children[0], children.at(-1)];
  if (!first || !last || children.some(isBlock)) return undefined;
  const whole = {
    from: first.type === "element" ? (spansOf(page).get(first)?.from ?? 0) : span.from,
    to: last.type === "element" ? (spansOf(page).get(last)?.to ?? Infinity) : span.to,
  };
  if (!showsOnly(page, whole, span)) return undefined;

  const visible = sourceRangeOf(page, span);
  const start = first.type === "element" ? first.position?.start.offset : visible.start;
  const end = last.type === "element" ? last.position?.end.offset : visible.end;
  if (start === undefined || end === undefined || end <= start) return undefined;
  return isBalanced(page, { start, end }) ? { start, end } : undefined;
}

/** No tag can stand between Markdown's backticks, but one can stand around them. */
function rangeAroundCode(page: Page, code: Box, span: Span): SourceRange | undefined {
  const { tagName, position } = code.element;
  const [start, end] = [position?.start.offset, position?.end.offset];
  const isInline = tagName === "code" && code.parent?.element.tagName !== "pre";
  if (!isInline || start === undefined || end === undefined) return undefined;
  return showsOnly(page, code, { from: span.from, to: code.to }) ? { start, end } : undefined;
}

function takesSpan(page: Page, element: Element): boolean {
  const isMarkdownCode =
    element.tagName === "code" && page.source.format === "markdown" && !tagNameEnd(page, element);
  return !isMarkdownCode && !TAKES_NO_SPAN.has(element.tagName);
}

function isBlock(node: ElementContent): boolean {
  return node.type === "element" && (BLOCK_TAGS.has(node.tagName) || node.children.some(isBlock));
}

function childrenIn(page: Page, parent: Parents, span: Span): ElementContent[] {
  const children = parent.children as ElementContent[];
  const spanOf = (node: ElementContent): Span => spansOf(page).get(node) as Span;
  return children.slice(
    countAtMost(children, span.from, (child) => spanOf(child).to),
    countAtMost(children, span.to - 1, (child) => spanOf(child).from),
  );
}

/** The tree is always well nested, but the source that it came from need not be. */
function isBalanced(page: Page, { start, end }: SourceRange): boolean {
  const { tags } = scanMarkup(page);
  const countBefore = (offset: number): number => countAtMost(tags, offset - 1, (tag) => tag.start);
  const open: string[] = [];
  for (const { name, isEnd } of tags.slice(countBefore(start), countBefore(end))) {
    if (VOID_TAGS.has(name)) continue;
    if (!isEnd) open.push(name);
    else if (open.pop() !== name) return false;
  }
  return open.length === 0;
}
