// Pairs start tags with end tags, as their author meant them.
import { BLOCK_TAGS } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import { isXhtml } from "../../read/format.js";
import { once } from "../../model/once.js";
import {
  ENDED_BY_START_TAG,
  FOREIGN_TAGS,
  KNOWN_TAGS,
  OPTIONAL_END_TAGS,
  VOID_TAGS,
} from "./html-elements.js";
import { scanMarkup, type Tag } from "./tags.js";

export interface Nesting {
  unclosed: Tag[];
  stray: Tag[];
  /** `<tt>` closed by `</i>`. */
  mismatched: { open: Tag; close: Tag }[];
  /** `inner` is still open at `close`, and is closed after it. */
  crossed: { inner: Tag; close: Tag }[];
  /** Tags that are no element of HTML and have no partner, so were most likely meant as text. */
  unknown: Tag[];
}

/** How far down the open elements a start tag looks for one that it ends. */
const MAX_REACH = 50;

export const checkNesting = once((page: Page): Nesting => {
  const { tags } = scanMarkup(page);
  const matcher = new TagMatcher(tags, isXhtml(page.source));
  for (const tag of tags) {
    if (tag.isEnd) matcher.close(tag);
    else matcher.open(tag);
  }
  return matcher.finish();
});

class TagMatcher {
  private readonly found: Nesting = {
    unclosed: [],
    stray: [],
    mismatched: [],
    crossed: [],
    unknown: [],
  };
  private readonly stack: Tag[] = [];
  private readonly openCounts = new Map<string, number>();
  /** For a start tag, the end tag that it would have if no other element stood in the way. */
  private readonly partners: Map<Tag, Tag>;
  /** End tags whose element has been closed already. */
  private readonly spent = new Set<Tag>();

  constructor(
    tags: readonly Tag[],
    private readonly isXml: boolean,
  ) {
    this.partners = pairByName(
      tags.filter(({ attributes }) => !attributes.endsWith("/") || !isXml),
    );
  }

  open(tag: Tag): void {
    const { name } = tag;
    const isForeign = FOREIGN_TAGS.has(name) || this.isOpen("math") || this.isOpen("svg");
    if (VOID_TAGS.has(name) || ((isForeign || this.isXml) && tag.attributes.endsWith("/"))) return;
    const isRepeatedRoot = (name === "body" || name === "head") && this.isOpen("body");
    if (!this.partners.has(tag) && (isRepeatedRoot || !(isForeign || KNOWN_TAGS.has(name)))) {
      this.found.unknown.push(tag);
      return;
    }
    this.endImplied(tag);
    this.stack.push(tag);
    this.count(name, 1);
  }

  close(tag: Tag): void {
    if (this.spent.has(tag)) return;
    const top = this.stack.at(-1);
    if (this.isOpen(tag.name)) {
      for (let inner = this.pop(); inner.name !== tag.name; inner = this.pop()) {
        this.abandon(inner, tag);
      }
    } else if (
      top &&
      !OPTIONAL_END_TAGS.has(top.name) &&
      !this.partners.has(top) &&
      isAlike(top, tag)
    ) {
      this.found.mismatched.push({ open: this.pop(), close: tag });
    } else {
      this.found.stray.push(tag);
    }
  }

  finish(): Nesting {
    while (this.stack.length > 0) this.abandon(this.pop());
    return this.found;
  }

  private endImplied(tag: Tag): void {
    const ended = ENDED_BY_START_TAG.get(tag.name);
    if (!ended) return;
    const depth = this.stack
      .slice(-MAX_REACH)
      .reverse()
      .findIndex(({ name }) => ended.has(name) || (BLOCK_TAGS.has(name) && !isLoose(name, tag)));
    const open = this.stack.at(-1 - depth);
    if (depth < 0 || !open || !ended.has(open.name)) return;
    // An element that is closed further on holds this one, however a browser repairs that.
    const between = this.stack.slice(-1 - depth);
    if (between.some((each) => this.partners.has(each))) return;
    between.forEach(() => this.abandon(this.pop()));
  }

  /** Takes note of an element that ends without its end tag, at `close` or for another cause. */
  private abandon(inner: Tag, close?: Tag): void {
    const partner = this.partners.get(inner);
    const closesLater = close && partner && partner.start > close.start;
    if (closesLater) this.spent.add(partner);
    if (OPTIONAL_END_TAGS.has(inner.name)) return;
    if (!closesLater) this.found.unclosed.push(inner);
    else if (close.name !== "p") this.found.crossed.push({ inner, close });
  }

  private pop(): Tag {
    const tag = this.stack.pop() as Tag;
    this.count(tag.name, -1);
    return tag;
  }

  private count(name: string, change: number): void {
    this.openCounts.set(name, (this.openCounts.get(name) ?? 0) + change);
  }

  private isOpen(name: string): boolean {
    return (this.openCounts.get(name) ?? 0) > 0;
  }
}

function pairByName(tags: readonly Tag[]): Map<Tag, Tag> {
  const partners = new Map<Tag, Tag>();
  const waiting = new Map<string, Tag[]>();
  for (const tag of tags) {
    const opens = waiting.get(tag.name) ?? [];
    waiting.set(tag.name, opens);
    const open = tag.isEnd ? opens.pop() : undefined;
    if (open) partners.set(open, tag);
    else if (!tag.isEnd) opens.push(tag);
  }
  return partners;
}

/** Whether the open block `name` lets `tag` end what lies outside it. */
function isLoose(name: string, tag: Tag): boolean {
  return name === "p" || (tag.name === "tr" && (name === "td" || name === "th"));
}

function isAlike(open: Tag, close: Tag): boolean {
  return (
    BLOCK_TAGS.has(open.name) === BLOCK_TAGS.has(close.name) && !OPTIONAL_END_TAGS.has(close.name)
  );
}
