// Lines that are set like signatures, but that tell of something other than a definition.

import { textIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import { namedParameters } from "../../signature/parameters.js";
import { type Accepted, type Candidate, formSpanOf } from "../candidates/candidate.js";
import type { Aside, Verdict } from "../extraction.js";
import type { Outline } from "../outline.js";
import { DEF } from "../recognizers/classes.js";
import { ASIDE_RULES, type Suspect } from "./aside-rules.js";

interface Sifted {
  accepted: Accepted[];
  verdicts: Verdict[];
  asides: Aside[];
}

interface Known {
  namesAreVariables: boolean;
  isRepeat: boolean;
  described: number;
}

const CONTEXT_LENGTH = 1200;

/** Takes from what was accepted all that defines nothing. The class `def` keeps a line in. */
export function setAside({ page }: Outline, found: Omit<Sifted, "asides">): Sifted {
  const accepted: Accepted[] = [];
  const asides: Aside[] = [];
  const verdicts = [...found.verdicts];
  const namesAreVariables =
    found.accepted.filter(({ candidate }) => isVariable(candidate)).length >
    found.accepted.length / 2;
  const seen = new Set<string>();
  let previous: Suspect["previous"];
  /** Where the description of the host starts, which is after the first of its signatures. */
  let described = 0;
  for (const member of found.accepted) {
    const { candidate } = member;
    const host = accepted.at(-1)?.candidate;
    const isRepeat = seen.has(candidate.form.parsed.name);
    const suspect = suspectOf(page, candidate, host, previous, {
      namesAreVariables,
      isRepeat,
      described,
    });
    const broken = ASIDE_RULES.find(({ holds }) => holds(suspect));
    const rule = broken && !isDecided(candidate) ? broken : undefined;
    previous = rule && { reason: rule.reason, name: suspect.name };
    if (!rule) {
      if (suspect.name !== host?.form.parsed.name) described = candidate.passage.last.to;
      accepted.push(member);
      seen.add(suspect.name);
      continue;
    }
    const of = rule.hasHost ? (host?.form.parsed.name ?? null) : null;
    for (const form of candidate.forms)
      asides.push({
        reason: rule.reason,
        parsed: form.parsed,
        span: formSpanOf(candidate, form),
        of,
      });
    refuse(verdicts, candidate, of === null ? rule.text : `${rule.text} ${of}`);
  }
  return { accepted, verdicts, asides };
}

function isDecided({ marks }: Candidate): boolean {
  return [...marks.values()].some(({ convention }) => convention === DEF);
}

function isVariable({ passage, form }: Candidate): boolean {
  const { start, end } = form.nameToken;
  return passage.styleAt(start) === "variable" && passage.styleAt(end - 1) === "variable";
}

function suspectOf(
  page: Page,
  candidate: Candidate,
  host: Candidate | undefined,
  previous: Suspect["previous"],
  { namesAreVariables, isRepeat, described }: Known,
): Suspect {
  const { name } = candidate.form.parsed;
  const { first, last } = candidate.passage;
  const from = Math.max(described, first.from - CONTEXT_LENGTH);
  return {
    page,
    candidate,
    name,
    host,
    previous,
    isVariable: !namesAreVariables && isVariable(candidate),
    isParameter:
      host?.forms.some(
        ({ parsed }) =>
          parsed.text.includes(name) &&
          namedParameters(parsed.parameters).some((parameter) => parameter.name === name),
      ) ?? false,
    isRepeat,
    above: page.lines[first.index - 1]?.text ?? "",
    below: page.lines[last.index + 1]?.text ?? "",
    hostText: () => textIn(page, { from, to: first.from }),
  };
}

function refuse(verdicts: Verdict[], { passage, form }: Candidate, text: string): void {
  const index =
    countAtMost(verdicts, passage.offsetAt(form.nameToken.start), ({ from }) => from) - 1;
  const verdict = verdicts[index];
  if (verdict?.taken)
    verdicts[index] = { ...verdict, taken: false, reasons: [{ weight: 0, text }] };
}
