import type { Element } from "hast";
import type { SourceRange } from "../lint/rule.js";
import type { Edit } from "../model/finding.js";
import { classesOf } from "../page/elements.js";
import type { Page } from "../page/page.js";
import { addAttributes, type Attributes, printAttributes } from "./attributes.js";
import { tagNameEnd } from "./enclose.js";

/** An element that has a start tag, or source text to put in a new `<span>`. */
export type Target = Element | SourceRange;

/** Gathers the marks of a document, and turns them into edits. */
export class Marker {
  private readonly onElements = new Map<Element, Attributes>();
  private readonly wrapped: (SourceRange & Attributes)[] = [];

  constructor(private readonly page: Page) {}

  mark(target: Target, attributes: Attributes): void {
    if ("start" in target) {
      this.wrapped.push({ ...target, ...attributes });
      return;
    }
    const earlier = this.onElements.get(target);
    const classes = new Set([...(earlier?.classes ?? []), ...attributes.classes]);
    for (const name of classesOf(target)) classes.delete(name);
    this.onElements.set(target, {
      classes: [...classes],
      id: earlier?.id ?? attributes.id,
      data: earlier?.data ?? attributes.data,
    });
  }

  edits(): Edit[] {
    const { page } = this;
    // At one offset, spans must close before others open, and the longest must open first.
    const wrapped = this.wrapped.toSorted((a, b) => b.end - a.end);
    return [
      ...wrapped.map(({ end }) => ({ start: end, end, text: "</span>" })),
      ...wrapped.map((each) => ({
        start: each.start,
        end: each.start,
        text: `<span${printAttributes(each)}>`,
      })),
      ...[...this.onElements].flatMap(([element, attributes]) =>
        addAttributes(page.source.text, tagNameEnd(page, element) as number, attributes),
      ),
    ];
  }
}
