import { offered } from "../bindings/offered.js";
import { type Accepted, nameSpanOf } from "../candidates/candidate.js";
import type { Judgement } from "../judge/judge.js";
import type { Outline } from "../outline.js";

import { isRuledOut } from "./classes.js";
import { conditionType } from "./condition-type.js";
import { defineCode } from "./define-code.js";
import { described } from "./described.js";
import { extended } from "./extended.js";
import { nameTable } from "./name-table.js";
import { exported } from "./exported.js";
import { grammar } from "./grammar.js";
import { nameList } from "./name-list.js";
import type { Recognizer } from "./recognizer.js";
import { subject } from "./subject.js";

/** In order: each sees what those before it found. */
export const RECOGNIZERS: Recognizer[] = [
  grammar,
  conditionType,
  nameList,
  nameTable,
  defineCode,
  exported,
  extended,
  subject,
  described,
  offered,
];

/** Adds the definitions that have no signature line to those that the judge took. */
export function recognizeEmbedded(outline: Outline, judgement: Judgement): Judgement {
  const accepted = [...judgement.accepted];
  const verdicts = [...judgement.verdicts];
  const defined = new Set<string>();
  const define = ({ candidate }: Accepted): void =>
    candidate.forms.forEach(({ parsed }) => defined.add(parsed.name.toLowerCase()));
  accepted.forEach(define);
  for (const { name, reason, find } of RECOGNIZERS) {
    for (const candidate of find(outline, defined)) {
      const { form, passage } = candidate;
      const taken = !isRuledOut(passage.runAt(form.nameToken.start).box);
      const reasons = [{ weight: 0, text: taken ? reason : "has the class no-def" }];
      verdicts.push({
        from: nameSpanOf(candidate, form).from,
        text: form.parsed.text,
        taken,
        reasons,
      });
      const found = { candidate, evidence: { recognizer: name, marked: false, reasons: [reason] } };
      if (!taken) continue;
      accepted.push(found);
      define(found);
    }
  }
  if (verdicts.length === judgement.verdicts.length) return judgement;
  const placeOf = ({ candidate }: Accepted): number => nameSpanOf(candidate, candidate.form).from;
  return {
    accepted: accepted.sort((a, b) => placeOf(a) - placeOf(b)),
    verdicts: verdicts.sort((a, b) => a.from - b.from),
  };
}
