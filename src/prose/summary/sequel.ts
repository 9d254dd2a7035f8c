// A sentence that is only the first step of an account is joined with those that give the outcome.
import { type Wanted, awaitedBy, isTitle, ONLY_LIKENS } from "./awaited.js";
import { type Following, NEARBY } from "./following.js";
import { finished } from "./sentences.js";
import type { Subject } from "./subject.js";
import { capitalized, uncapitalized } from "./voice.js";
import { CONDITION } from "./wording.js";

const NO_OUTCOME =
  /\b(?:unspecified|undefined|an error|violation|discarded|not specified|must|order of evaluation)\b(?! order)|^(?:(?:note|(?:for )?examples?|I|we)\b|\()/i;
const OF_ONE_RESULT = /^the (?:[\w-]+ ){1,2}returned (?!is |are |by |from )/i;
const OF_TYPE = /^The \S+ argument (?:is an?|(?:may|must|can) be) /;
const INTRODUCES = /(?:follows|following \w+)\.$/;

const MAX_LENGTH = 450;

/** `text`, with what it needs of the sentences that follow it. */
export function withSequel(text: string, subject: Subject, next: Following): string {
  if (next.written === "") return text;
  for (const awaited of awaitedBy(text, subject, next.written)) {
    const joined = join(text, awaited, next);
    if (joined !== undefined) return joined;
  }
  return text;
}

function join(text: string, { completes, reach }: Wanted, next: Following): string | undefined {
  let joined = text;
  for (let step = 0; step < (reach === "next" ? 1 : NEARBY); step++) {
    const sentence = next.at(step);
    if (sentence === null) continue;
    if (!sentence?.isWhole) break;
    if (sentence.text.startsWith("It is an error") || OF_ONE_RESULT.test(sentence.text)) continue;
    if (step === 0 && reach === "steps" && OF_TYPE.test(sentence.text)) continue;
    const sequel = uncapitalized(finished(sentence));
    const isBeside = NO_OUTCOME.test(sentence.text);
    if (reach === "alone" && (isBeside || CONDITION.test(sequel) || !completes(sequel))) continue;
    if (isBeside) break;
    joined = followedBy(joined, sequel);
    if (joined.length > MAX_LENGTH) break;
    if (completes(sequel)) return joined;
  }
  return undefined;
}

export function followedBy(text: string, sequel: string): string {
  if (text.endsWith("?"))
    return `${text} ${capitalized(sequel.replace(/^otherwise,? /, "").replace(/; .*/, "."))}`;
  const introduces = INTRODUCES.test(text) || isTitle(text) || ONLY_LIKENS.test(text);
  return `${text.slice(0, -1)}${introduces ? ":" : ";"} ${sequel}`;
}
