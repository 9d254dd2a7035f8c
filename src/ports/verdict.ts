// What one library has and lacks. Findings and coverage both start from this.
import type { FoundDefinition } from "../extract/extraction.js";
import { type DocumentApi, type Matching, matchNames } from "../spec/match-names.js";
import type { Export } from "./library.js";
import type { Member } from "./port.js";
import { R7RS_NAMES } from "./r7rs-names.js";

export interface Verdict extends Matching<Export> {
  /** Not exported, but a program can import them from R7RS. They are not among `missing`. */
  standard: FoundDefinition[];
  /** Not exported, but a program has them from the Scheme's core. */
  core: FoundDefinition[];
  /** Not found, in a library whose exports are known only in part. */
  unknown: FoundDefinition[];
}

export function judge({ library, expected }: Member, document: DocumentApi): Verdict {
  const { exports, doubt } = library;
  const mayHave = ({ name }: FoundDefinition): boolean => !!doubt && (doubt.mayBe?.(name) ?? true);
  const all = matchNames(exports, document, []);
  const found = new Set(all.matched.map(([, definition]) => definition));
  const lacking = expected.filter((each) => !found.has(each) && !each.optional);
  const core = new Set(lacking.filter(({ name }) => library.leavesToCore?.(name)));
  const rest = lacking.filter((each) => !core.has(each));
  // A name that was not written for this library, or that the document uses, is no slip.
  const strays = all.extra.filter(
    ({ name, isListed }) => isListed && !document.mentions?.has(name),
  );
  const { misspelt, missing } = matchNames(
    strays,
    document,
    rest.filter((each) => !mayHave(each)),
  );
  // Where the library has a version of its own, that of R7RS will not do.
  const isStandard = ({ name }: FoundDefinition): boolean =>
    R7RS_NAMES.has(name) && !library.definitionOf(name);
  const slips = new Set(misspelt.map(([slip]) => slip));
  return {
    matched: all.matched,
    misspelt,
    missing: missing.filter((each) => !isStandard(each)),
    standard: missing.filter(isStandard),
    extra: all.extra.filter((each) => each.isListed && !slips.has(each)),
    core: [...core],
    unknown: rest.filter(mayHave),
  };
}
