// A sentence that is only the first step of an account is joined with those that give the outcome.
import { finished, type Sentence } from "./sentences.js";
import { mentions, type Subject } from "./subject.js";
import { uncapitalized } from "./voice.js";
import { FINITE_VERB } from "./wording.js";

/** It tells how many results there are, or of what type, and leaves the rest to the next sentence. */
const ANNOUNCES =
  /^(?:This |This procedure |The \S+ procedure )?returns? (?:(?:two|three) [\w-]+(?:[:,] an? [\w -]{1,50})?|an? (?:new |newly allocated |exact )?(?:\S+-(?:element|argument) )?[\w-]+)\.$|returns (?:a single value|a new \w+)\.$| is an? (?:\w+ ){1,2}construct\.$|\b(?:as follows|the following(?: \w+){0,2})\.$/i;
/** It takes in, evaluates or calls its arguments. */
const STEP =
  /^(?:first,? |for each [^,]+, (?:invoke|call|apply) |(?:\S+ ){0,3}?(?:first )?(?:calls?|invokes?|appl(?:y|ies)|evaluates?|accepts?|takes?|search(?:es)?|iterates?) (?!to |as )|[^,]*\b(?:is|are) (?:evaluated|searched|called|applied)\b)/i;
const OUTCOME =
  /\b(?:return(?:s|ed|ing)?|results?|yield(?:s|ed)|binds?|bound|updates?|stor(?:es?|ed|ing)|produc(?:es|ing)|creat(?:es|ed|ing)|side.effects?|for effect|checks?|discard\w*)\b/i;
const TO_OBTAIN = /\bto (?:obtain|produce|yield) .*/;
const NO_OUTCOME =
  /\b(?:unspecified|undefined|an error|violation|discarded|not specified|must)\b(?! order)|^(?:(?:note|for example|I|we)\b|\()/i;
const GOES_ON = /^(?:however|but|then)\b|tail-called|\b(?:is|are) then /i;
const OF_ONE_RESULT = /^the (?:[\w-]+ ){1,2}returned (?!is |are )/;
const EDGE_CASE = /^If (?:no |there (?:is|are) no |\S+ is (?:empty|#f|false|not)\b)/;
const TRAILING_EDGE_CASE = /^(Returns|Expands) (?:into )?the empty \w+ if /;
const DOES = /^[a-z]+[^\Ws]s (?!is |are |of |must )/;
const OTHER_CASE = /^(?:otherwise|if not|else)\b/i;

/** What such a name does is not told until its procedure is. */
export const APPLIES = /(?:map|fold|tabulate)(?:-right)?!?$/;

const MAX_STEPS = 3;
const MAX_LENGTH = 400;

/** `text`, with what it needs of the sentences that follow it. `next` gives those, from 0. */
export function withSequel(
  text: string,
  subject: Subject,
  next: (step: number) => Sentence | undefined,
): string {
  const completes = completionOf(text, subject);
  if (!completes) return text;
  let joined = text;
  for (let step = 0; step < MAX_STEPS; step++) {
    const sentence = next(step);
    if (!sentence?.isWhole) break;
    if (sentence.text.startsWith("It is an error")) continue;
    if (NO_OUTCOME.test(sentence.text)) break;
    const sequel = uncapitalized(finished(sentence));
    joined = `${joined.slice(0, -1)}${/(?:follows|following \w+)\.$/.test(joined) || isTitle(joined) ? ":" : ";"} ${sequel}`;
    if (joined.length > MAX_LENGTH) break;
    if (completes(sequel)) return joined;
  }
  return text;
}

/** Gives a test of the sentence that `text` is waiting for, if it is. */
function completionOf(
  text: string,
  { name, parameters }: Subject,
): ((sequel: string) => boolean) | undefined {
  if (ANNOUNCES.test(text)) return (sequel) => !OF_ONE_RESULT.test(sequel);
  if (/\b(?:will|it|this) first /.test(text)) return (sequel) => sequel.startsWith("then");
  const applied = APPLIES.test(name)
    ? parameters.find((each) => /^(?:f|proc|kons)$/.test(each))
    : undefined;
  if (applied && /^(?:Constructs|Creates|Returns) a/.test(text) && !mentions(text, applied))
    return (sequel) => mentions(sequel, applied);
  if (/(?:^|: )If /.test(text) && !/\b(?:otherwise|else)\b|; if /i.test(text))
    return (sequel) =>
      OTHER_CASE.test(sequel) || (EDGE_CASE.test(text) && sequel.startsWith("if "));
  if (isTitle(text) && parameters.length > 0) return (sequel) => DOES.test(sequel);
  const verb = TRAILING_EDGE_CASE.exec(text)?.[1]?.toLowerCase();
  if (verb) return (sequel) => sequel.startsWith(verb);
  if (text.endsWith("returns what it returns.")) return (sequel) => sequel.startsWith("if ");
  return STEP.test(text) && !OUTCOME.test(text.replace(TO_OBTAIN, ""))
    ? (sequel) => OUTCOME.test(sequel) || GOES_ON.test(sequel)
    : undefined;
}

/** "The simplest kind of jar." */
const isTitle = (text: string): boolean =>
  /^The (?:[a-z-]+ ){1,5}[a-z-]+\.$/.test(text) && !FINITE_VERB.test(text);

/** It evaluates or calls something, and no sentence near it gives the outcome. */
export const isFirstStep = (text: string): boolean =>
  /^(?:first,? |evaluates? )/i.test(text) && !OUTCOME.test(text.replace(TO_OBTAIN, ""));

/** It tells what the name is given, and not what comes of it. */
export const onlyTakes = (text: string): boolean =>
  /^(?:\S+ ){0,3}(?:accepts|takes) /i.test(text) &&
  !OUTCOME.test(text) &&
  !/(?:,| and) (?:\w+ly )?[a-z]+s (?:an?|the|it|them)\b/.test(text);
