// The names that a document's grammar gives as alternatives for a part of some form.
import type { Line } from "../../page/page.js";
import { withoutComment } from "../candidates/passage.js";
import type { Outline } from "../outline.js";

/** A production for one of these adds to Scheme itself, so what it names is bound. */
const PLACE_IN_SCHEME =
  /\b(?:expr(?:ession)?|exp|definition|declaration|transformer|command|program|statement|syntax|macro|form|body|datum|token)s?\b/;

const ALTERNATIVE = /(?:^|\s)(?:\||-+>|::?=|[=→⟶⇒≡])\s+\(?\s*([^\s()<⟨|"][^\s()]*)/g;

/** For each such name, the variable that it is an alternative for. */
export function findAlternatives({ page, productions }: Outline): Map<string, string> {
  const variables = new Map<string, string>();
  for (const { name, passage } of productions) {
    if (PLACE_IN_SCHEME.test(name)) continue;
    const lines = [...passage.lines];
    for (let next; (next = page.lines[(lines.at(-1) as Line).index + 1]); lines.push(next))
      if (!/^[|;]/.test(next.text) && !lines.at(-1)?.text.endsWith("|")) break;
    for (const [, head = ""] of lines.map(withoutComment).join(" ").matchAll(ALTERNATIVE))
      // `<receive> --> (receive …)` is the grammar of a whole form.
      if (!variables.has(head) && !name.split(" ").includes(head)) variables.set(head, name);
  }
  return variables;
}
