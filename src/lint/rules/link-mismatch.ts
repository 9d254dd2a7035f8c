import { toString } from "hast-util-to-string";
import type { Extraction } from "../../extract/extraction.js";
import { linkEnds, percentDecoded } from "../markup/anchors.js";
import { quote, type Rule } from "../rule.js";

const SHOWN_ADDRESS = /^(?:(?:https?|ftp):\/\/|www\.|[a-z.]+\.(?:org|com|net|edu)\/)\S+$/i;

/** An SRFI's pages, its mail archive and its repository. */
const SRFI_ADDRESS =
  /^(?:https?:\/\/(?:srfi(?:-email)?\.schemers\.org|github\.com\/scheme-requests-for-implementation)|\.\.)?\/+srfi-(\d+)(?:\/|$)/i;

const OWN_ARCHIVE = /^(?:the )?(?:mailing list )?archives?(?: of the mailing list)?$/i;

export const linkMismatch: Rule = {
  name: "link-mismatch",
  severity: "warning",
  summary: "A link's text names another SRFI, or another URL, than its target.",
  details:
    "A URL may be shown without its scheme, or in part, and may lead to a web archive's copy. The " +
    "mail archive in the Status section must be the SRFI's own.",
  bad: [
    '<p>See «<a href="../srfi-13/srfi-13.html">»SRFI 14</a>.</p>',
    '<p>«<a href="https://example.org/bags">»https://example.org/sets</a></p>',
  ],
  good: ['<p><a href="https://www.example.org/bags/">http://example.org/bags</a></p>'],
  *check(extraction) {
    for (const link of linkEnds(extraction.page)) {
      const { href } = link.properties;
      if (link.tagName !== "a" || typeof href !== "string" || href.startsWith("#")) continue;
      const text = toString(link).replace(/\s+/g, " ").trim();
      const target = SRFI_ADDRESS.exec(href.trim())?.[1];
      const named = srfiNamedBy(extraction, text, link.position?.start.line ?? 0);
      if (target !== undefined && named !== undefined && Number(target) !== named) {
        yield { at: link, message: `${quote(text)} links to SRFI ${target}, not to SRFI ${named}` };
      } else if (SHOWN_ADDRESS.test(text) && !leadsTo(href, text)) {
        yield {
          at: link,
          message: `the text is ${quote(text)}, but the link is to ${quote(href)}`,
        };
      }
    }
  },
};

function srfiNamedBy({ metadata }: Extraction, text: string, line: number): number | undefined {
  const number = /^SRFI\W?(\d+)(?:$|[:,] )/i.exec(text)?.[1];
  if (number !== undefined) return Number(number);
  return OWN_ARCHIVE.test(text) && line < 100 ? (metadata.srfi ?? undefined) : undefined;
}

function leadsTo(href: string, shown: string): boolean {
  const [target, text] = [essenceOf(href), essenceOf(shown)];
  return /\.\.\.|…/.test(shown) || target.includes(text) || `/${text}`.includes(`/${target}`);
}

/** What two spellings of one address share. */
function essenceOf(address: string): string {
  return percentDecoded(address.trim())
    .toLowerCase()
    .replace(/^(?:\w+:\/\/|[./]+)?(?:www\.)?/, "")
    .replace(/#.*|[\u200b\u00ad]/g, "")
    .replace(/(?:\/index\.html?)?[/.,]*$/, "");
}
