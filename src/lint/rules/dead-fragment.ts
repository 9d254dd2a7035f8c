import GithubSlugger from "github-slugger";
import type { Element } from "hast";
import type { Extraction } from "../../extract/extraction.js";
import { groupBy } from "../../model/group-by.js";
import type { Page } from "../../page/page.js";
import { findAnchors, linkEnds, percentDecoded } from "../markup/anchors.js";
import { createNearestFinder } from "../names/near-index.js";
import { rangeOf } from "../places.js";
import { MARKUP, type Problem, quote, replacement, type Rule } from "../rule.js";

export const deadFragment: Rule = {
  name: "dead-fragment",
  severity: "error",
  summary: "A link to a `#fragment` of the document leads nowhere.",
  details:
    "In Markdown, each heading has the id that GitHub gives it. `--fix` mends a link that " +
    "differs from one id only in case.",
  bad: [
    '<p>«<a href="#usage">»Usage</a></p>\n<h2 id="Usage">Usage</h2>',
    '<p>«<a href="usage">»Usage</a></p>\n<h2 id="usage">Usage</h2>',
  ],
  good: ['<p><a href="#a-%3Eb">a-&gt;b</a> <a href="#top">Top</a></p>\n<h2 id="a->b">Usage</h2>'],
  formats: MARKUP,
  *check(extraction, repository) {
    const { page, metadata } = extraction;
    const targets = targetsOf(extraction);
    let suggest: ((fragment: string) => Suggestion | undefined) | undefined;
    for (const link of linkEnds(page)) {
      const { href } = link.properties;
      if (link.tagName !== "a" || typeof href !== "string") continue;
      if (!href.includes("#")) {
        if (/^[^./]+$/.test(href) && targets.has(href) && !repository?.exists(href))
          yield { at: link, message: `the link to the id ${quote(href)} lacks its \`#\`` };
        continue;
      }
      const address = href.slice(0, href.indexOf("#")).trim();
      const fragment = href.slice(href.indexOf("#") + 1).trim();
      if (address !== "" && !isOwnAddress(address, metadata.srfi)) continue;
      if (/^(?:top)?$/i.test(fragment)) continue;
      if (targets.has(fragment) || targets.has(percentDecoded(fragment))) continue;
      yield {
        at: link,
        message: `nothing has the id ${quote(fragment)}`,
        fix: retarget(page, link, fragment, (suggest ??= createSuggester([...targets]))(fragment)),
      };
    }
  },
};

function targetsOf({ page, sections }: Extraction): Set<string> {
  const slugger = new GithubSlugger();
  const headings = page.source.format === "markdown" ? sections : [];
  return new Set([
    ...findAnchors(page).keys(),
    ...headings.map(({ title }) => slugger.slug(title)),
  ]);
}

function isOwnAddress(address: string, srfi: number | null): boolean {
  return `/${address}`.endsWith(`/srfi-${srfi}.html`);
}

interface Suggestion {
  target: string;
  isSure: boolean;
}

function createSuggester(targets: string[]): (fragment: string) => Suggestion | undefined {
  const byLetters = groupBy(targets, (target) => target.toLowerCase());
  const nearest = createNearestFinder(targets);
  return (fragment) => {
    const sameButCase = byLetters.get(fragment.toLowerCase());
    const target = sameButCase?.[0] ?? nearest(fragment);
    return target === undefined ? undefined : { target, isSure: sameButCase?.length === 1 };
  };
}

function retarget(page: Page, link: Element, fragment: string, meant?: Suggestion): Problem["fix"] {
  const { start, end } = rangeOf(page, link);
  const written = page.source.text.slice(start, end).lastIndexOf(`#${fragment}`);
  if (!meant || written < 0) return undefined;
  const at = { start: start + written, end: start + written + 1 + fragment.length };
  return replacement(at, `#${encodeURI(meant.target)}`, meant.isSure);
}
