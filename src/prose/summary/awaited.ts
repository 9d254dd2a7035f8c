// What a sentence leaves unsaid, and how to know the later sentence that says it.
import { openingNames, stemOf, type Subject } from "./subject.js";
import { ARGUMENTS, FINITE_VERB, HAPPENS, STATES } from "./wording.js";

export interface Wanted {
  /** It is given a sentence with no capital. */
  completes: (sequel: string) => boolean;
  /** Only the next sentence, the steps up to the one that completes, or that one alone. */
  reach: "next" | "steps" | "alone";
}

/** It tells how many results there are, or of what type, and leaves the rest to the next sentence. */
const ANNOUNCES =
  /^(?:This |This procedure |The \S+ procedure )?returns? (?:(?:two|three) [\w-]+(?:[:,] (?:an?|both) [\w -]{1,50})?|an? (?:new |newly allocated |exact )?(?:\S+-(?:element|argument) )?[\w-]+)\.$|returns (?:a single value|a new \w+|a value of type \w+ \w+)\.$| is an? (?:\w+ ){1,2}construct\.$|\b(?:as follows|the following(?: \w+){0,2})\.$/i;
/** It takes in, evaluates or calls its arguments. */
const STEP =
  /^(?:first,? |for each [^,]+, (?:invoke|call|apply) |(?:\S+ ){0,3}?(?:first )?(?:calls?|invokes?|appl(?:y|ies)|evaluates?|accepts?|takes?|search(?:es)?|iterates?|performs(?= \S+$)|tries(?= to read)) (?!to (?!read)|as )|.* are evaluated in |[^,]*\b(?:is|are) (?:evaluated|searched|called|applied)\b)/i;
const BEGINS = /\b(?:will|it|this) first |^it tries /;
const OUTCOME =
  /\b(?:return(?:s|ed|ing)?|results?|yield(?:s|ed)|binds?|bound|updates?|stor(?:es?|ed|ing)|produc(?:es|ing)|creat(?:es|ed|ing)|side.effects?|for effect|tail-call|becomes the value|checks?|discard\w*)\b(?![-!])/i;
const TO_OBTAIN = /\bto (?:obtain|produce|yield) .*/;
const THEN = /^then\b|\b(?:is|are|it) then /i;
const GOES_ON = /^(?:however|but|then)\b|tail-called|\b(?:is|are) then /i;
const FILLS = /\bare (?:used to initiali[sz]e|added|put)\b/;
const CALLS = /\b(?:invokes?|calls?|applies|passes) /i;
const ONE_CASE = /(?:^|: )If |^(?:With|When) [^,]*, if /;
const EDGE_CASE = /^If (?:no |there (?:is|are) no |\S+ is (?:empty|#f|false|not)\b)/;
/** One case that is told in fewer characters says too little without the next. */
const SHORT_CASE = 90;
const TRAILING_EDGE_CASE = /^(Returns|Expands) (?=.*\bempty\b)(?!#t)[^;]{1,30} if /;
const RETURNS_PROCEDURE = /^Returns a \w+ that (?:accepts|takes|can be called) (?!.*\breturn)/;
const REPEATS = /\bis repeated\b|\brepeats? (?:this|the)\b/;
const DOES = /^[a-z]+[^\Ws]s (?!is |are |of |must )/;
const OTHER_CASE = /^(?:otherwise|if not|if neither|else)\b/i;
const MAKES = /^(?:This procedure |The \S+ procedure )?(?:returns?|creates?|constructs?) an? /i;
export const ONLY_LIKENS =
  /^(?:\S+ ){0,6}?(?:analog(?:ue|ous)?|the inverse) (?:of|to) (?:SRFI.\d+(?:'s)? )?\S+\.$/i;

/** What such a name does is not told until its procedure is. */
export const APPLIES = /(?:map|fold|tabulate)(?:-right)?!?$/;

const steps = (completes: Wanted["completes"]): Wanted => ({ completes, reach: "steps" });
const alone = (completes: Wanted["completes"]): Wanted => ({ completes, reach: "alone" });
const next = (completes: Wanted["completes"]): Wanted => ({ completes, reach: "next" });

/** The likelier come first. `after` is the next few sentences, as they are written. */
export function* awaitedBy(text: string, subject: Subject, after: string): Generator<Wanted> {
  if (ANNOUNCES.test(text)) yield steps((sequel) => !BEGINS.test(sequel));
  if (after.startsWith("The result is ") && /^This is an? [\w ]+\.$/.test(text))
    yield next(() => true);
  yield* otherCases(text, after);
  yield* substance(text, subject);
  yield* laterSteps(text, subject, after);
}

/** It tells of one case. */
function* otherCases(text: string, after: string): Generator<Wanted> {
  if (ONE_CASE.test(text) && !/\b(?:otherwise|else)\b|; if /i.test(text)) {
    yield steps((sequel) => OTHER_CASE.test(sequel));
    if (text.length < SHORT_CASE || EDGE_CASE.test(text))
      yield steps((sequel) => sequel.startsWith("if "));
  }
  if (after.includes("Otherwise") && /, first \w+s /.test(text))
    yield steps((sequel) => OTHER_CASE.test(sequel));
  if (after.includes(" are equal, ") && /\b[Cc]ompares /.test(text))
    yield alone((sequel) => /^if (?:\w+ ){1,2}are equal/.test(sequel));
  const verb = TRAILING_EDGE_CASE.exec(text)?.[1]?.toLowerCase();
  if (verb) yield steps((sequel) => sequel.startsWith(verb));
  if (text.endsWith("returns what it returns.")) yield steps((sequel) => sequel.startsWith("if "));
}

/** It is a title, a likeness or a question, or tells only the kind of the arguments or result. */
function* substance(text: string, { name, parameters }: Subject): Generator<Wanted> {
  if (isTitle(text) && parameters.length > 0) yield steps((sequel) => DOES.test(sequel));
  if (ONLY_LIKENS.test(text)) yield steps((sequel) => HAPPENS.test(sequel));
  if (text.endsWith("?") && !name.endsWith("?"))
    yield alone((sequel) => /^(?:otherwise,? )?returns? the /.test(sequel));
  if (name.endsWith("!") && text.startsWith("Returns #t")) yield next((each) => DOES.test(each));
  if (MAKES.test(text) && text.includes(" empty ")) yield alone((sequel) => FILLS.test(sequel));
  else if (MAKES.test(text) && !name.includes("unfold")) {
    const said = stemsIn(text);
    const unsaid = parameters.filter((each) => !said.includes(stemOf(each)));
    const isOpen = unsaid.length === parameters.length || LEAVES_CONTENTS.test(text);
    const awaited = isOpen ? unsaid : APPLIES.test(name) ? unsaid.filter(isApplied) : [];
    if (awaited.length > 0)
      yield (isOpen ? alone : steps)((sequel) => awaited.some((each) => isPutToUse(each, sequel)));
  }
  if (onlyTakes(text)) yield alone((sequel) => sequel.startsWith("returns "));
  if (RETURNS_PROCEDURE.test(text)) yield next((sequel) => sequel.includes(" returns "));
}

/** It tells how something begins. */
function* laterSteps(text: string, { name }: Subject, after: string): Generator<Wanted> {
  if (BEGINS.test(text)) yield steps((sequel) => sequel.startsWith("then"));
  if (after.includes("repeat") && CALLS.test(text)) yield steps((sequel) => REPEATS.test(sequel));
  if (STEP.test(text) && !hasOutcome(text)) {
    yield steps((sequel) => OUTCOME.test(sequel));
    yield steps((sequel) => GOES_ON.test(sequel));
    yield next((sequel) => sequel.includes(" resulting "));
  }
  if (after.startsWith("However, the result") && /\b(?:just as|the same)\b/.test(text))
    yield next(() => true);
  if (after.includes(`${name} returns `) && CALLS.test(text) && !/\breturn/i.test(text))
    yield next((sequel) => sequel.includes(`${name} returns `));
  if (THEN.test(after) && !/^(?:\S+ ){0,3}returns? the /i.test(text))
    yield next((sequel) => THEN.test(sequel));
}

export const LEAVES_CONTENTS = /\bas if by |\bsame length as \S+$|\bempty [\w -]+\.$/;

const isApplied = (parameter: string): boolean => /^(?:f|proc|kons)$/.test(parameter);

const stemsIn = (text: string): string[] => text.split(/[\s(),.;]+/).map(stemOf);

const NO_USE = /^(?:if|otherwise|then)\b|\b(?:has|may|supposed)\b/;

/** The sentence tells what is done with the argument, and not what it must be. */
function isPutToUse(parameter: string, sentence: string): boolean {
  if (!stemsIn(sentence).includes(stemOf(parameter)) || NO_USE.test(sentence)) return false;
  const isSubject =
    openingNames(sentence, (word) => stemOf(word) === stemOf(parameter)).names.length > 0;
  return !((isSubject || ARGUMENTS.test(sentence)) && STATES.test(sentence));
}

const hasOutcome = (text: string): boolean => OUTCOME.test(text.replace(TO_OBTAIN, ""));

/** "The simplest kind of jar." */
export const isTitle = (text: string): boolean =>
  /^The (?:[a-z-]+ ){1,5}[a-z-]+\.$/.test(text) && !FINITE_VERB.test(text);

/** It evaluates or calls something, and no sentence near it gives the outcome. */
export const isFirstStep = (text: string): boolean =>
  /^(?:first,? |evaluates? )/i.test(text) && !hasOutcome(text);

/** It tells what the name is given, and not what comes of it. */
export const onlyTakes = (text: string): boolean =>
  /^(?:\S+ ){0,3}(?:accepts|takes) /i.test(text) &&
  !OUTCOME.test(text) &&
  !/(?:,| and) (?:\w+ly )?[a-z]+s (?:an?|the|it|them)\b/.test(text);
