// Points each link at the page that now holds its target, or else at the published document.
import { slug } from "github-slugger";
import { someInline, textOf } from "../../prose/nodes.js";
import type { Heading, Inline, LeafBlock, Link, Target } from "../../prose/tree.js";
import { fragmentOf } from "../../prose/urls.js";
import { headingNames } from "./definitions.js";
import { relativePath } from "./file-names.js";
import type { DefinitionPart, Manual, ManualPage } from "./manual.js";
import type { PlanOptions } from "./options.js";
import { anchoredIn, contentOf } from "./parts.js";

const SRFI_URL =
  /^https?:\/\/srfi\.schemers\.org\/srfi-(\d+)(?:\/(?:index\.html|srfi-\1\.html)?)?(?:#(.*))?$/;

export function resolveLinks(manual: Manual, extension: string, options: PlanOptions): void {
  const resolver = new Resolver(manual, extension, options);
  for (const page of manual.pages) {
    for (const part of anchoredIn(page.parts)) {
      if (part.type === "definition") part.links = resolver.resolveAll(part.links, page);
      const leaf = part.type === "definition" ? part.layout : part;
      if (leaf) leaf.children = resolver.resolveAll(leaf.children, page);
    }
    // The notice must go on leading to the source, so only its in-page links change.
    for (const leaf of anchoredIn(page.notice)) {
      if (leaf.type !== "definition")
        leaf.children = resolver.resolveAll(leaf.children, page, true);
    }
    for (const { link } of page.navigation) resolver.resolveAll([link], page);
  }
}

class Resolver {
  private readonly targets = new Map<string, Target>();
  private guesses: Map<string, Target> | undefined;
  private readonly siblings: ReadonlySet<number>;

  constructor(
    private readonly manual: Manual,
    private readonly extension: string,
    private readonly options: PlanOptions,
  ) {
    this.siblings = new Set(options.siblings);
    this.targets.set("", { page: manual.pages[0].path, heading: manual.pages[0].title });
    for (const page of manual.pages) this.addTargets(page);
  }

  resolveAll(nodes: Inline[], page: ManualPage, inPageOnly = false): Inline[] {
    if (!someInline(nodes, isLink)) return nodes;
    return nodes.flatMap((node) => {
      if (node.type === "link" && (!inPageOnly || node.url.startsWith("#"))) {
        return this.resolve(node, page);
      }
      if ("children" in node) node.children = this.resolveAll(node.children, page, inPageOnly);
      return node;
    });
  }

  private addTargets(page: ManualPage): void {
    for (const part of anchoredIn(contentOf(page))) {
      for (const anchor of part.anchors) this.targets.set(anchor, targetOf(page, part, anchor));
    }
  }

  /** Where a link that matches no id was meant to lead: to a name, or to a heading by its slug. */
  private guess(fragment: string): Target | undefined {
    this.guesses ??= guessesIn(this.manual);
    return this.guesses.get(fragment.toLowerCase());
  }

  private resolve(link: Link, page: ManualPage): Inline | Inline[] {
    const { srfi: own, url: source } = this.manual.metadata ?? {};
    const [, number, fragment] = SRFI_URL.exec(link.url) ?? [];
    const srfi = number === undefined ? undefined : Number(number);
    const isInPage = link.url.startsWith("#");
    if (isInPage || (srfi === own && fragment)) {
      const target = this.find(fragment ?? link.url.slice(1));
      if (target) return this.point(link, page, target);
      if (isInPage) return source ? { ...link, url: source + link.url } : link.children;
    }
    if (srfi === undefined || srfi === own) return link;

    if (!this.siblings.has(srfi) || (fragment && !this.keepsEveryAnchor())) return link;
    return this.point(link, page, {
      page: `srfi-${srfi}`,
      anchor: fragment && decoded(fragment),
      manual: `SRFI ${srfi}`,
    });
  }

  private keepsEveryAnchor(): boolean {
    const { reference, split, only, libraries } = this.options;
    return !reference && !split && !only && !libraries;
  }

  private find(fragment: string): Target | undefined {
    const plain = decoded(fragment);
    const target = this.targets.get(fragment) ?? this.targets.get(plain) ?? this.guess(plain);
    if (target?.heading && target.anchor === undefined) {
      const { anchors } = target.heading;
      if (anchors.length === 0) anchors.push(plain || "top");
      target.anchor = anchors[0];
    }
    return target;
  }

  private point(link: Link, page: ManualPage, target: Target): Link {
    const isHere = target.page === page.path;
    const file = isHere ? "" : relativePath(page.path, target.page) + this.extension;
    const isTop =
      target.name !== undefined
        ? this.options.split
        : target.heading === this.manual.pages[0].title;
    const anchor = !target.anchor || (isTop && !isHere) ? "" : fragmentOf(target.anchor);
    link.url = file + anchor;
    link.target = target;
    return link;
  }
}

function targetOf(page: ManualPage, part: LeafBlock | DefinitionPart, anchor?: string): Target {
  return {
    page: page.path,
    anchor,
    heading: part.type === "heading" ? part : undefined,
    name: part.type === "definition" ? headingNames(part)[0] : undefined,
  };
}

function guessesIn({ pages }: Manual): Map<string, Target> {
  const guesses = new Map<string, Target>();
  for (const page of pages) {
    for (const part of anchoredIn(contentOf(page))) {
      const names =
        part.type === "definition" ? part.mainFor : part.type === "heading" ? [slugOf(part)] : [];
      const keys = [...part.anchors, ...names].map((each) => each.toLowerCase());
      const target = keys.length > 0 ? targetOf(page, part, part.anchors[0]) : undefined;
      for (const key of keys) if (target && !guesses.has(key)) guesses.set(key, target);
    }
  }
  return guesses;
}

const isLink = (node: Inline): boolean => node.type === "link";

const slugOf = (heading: Heading): string => slug(textOf(heading.children));

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
