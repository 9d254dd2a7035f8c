// Rewords the opening of a sentence, so that it speaks of one name and stands alone.

/** The verbs that descriptions open with, as they stand after "to". */
export const VERBS =
  "return|create|make|construct|build|allocate|apply|call|invoke|add|remove|delete|drop|set|get|" +
  "test|check|compare|convert|compute|calculate|evaluate|execute|run|write|read|print|copy|fold|" +
  "map|filter|search|find|iterate|insert|replace|reverse|sort|split|trim|parse|generate|define|" +
  "bind|raise|signal|open|close|wait|send|update|append|store|extract|select|produce|retrieve|" +
  "determine|display|merge|change|accept|take|walk|provide|lookup|peek|undefine|clear|skip|" +
  "rotate|permute|translate|transpose|swap";

const IRREGULAR = new Map([
  ["are", "is"],
  ["have", "has"],
  ["do", "does"],
  ["lookup", "looks up"],
]);

export function thirdPerson(verb: string): string {
  const stem = verb.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?:s|sh|ch|x|z)$/, "$&e");
  return IRREGULAR.get(verb) ?? `${stem}s`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A word in capitals is a name, and stays as it is. */
export const uncapitalized = (text: string): string =>
  text.replace(/^\p{Lu}(?=\p{Ll}+[ ,]|(?<=A) )/u, (letter) => letter.toLowerCase());

const KINDS =
  "(?:procedure|function|macro|form|predicate|operat(?:or|ion)|routine|pattern|parameter|comparator)s";
const PLURAL = new RegExp(
  `^((?!these )[^;]*?, )?(?:(?:both of )?(?:these|they)(?: two| three| four)?(?: (?:[\\w-]+ ){0,2}?${KINDS}(?:, which [^,]+,)?)?|the following ${KINDS}|${KINDS} that) ((?!apply )\\w+ly )?(?!(?:which|that|may|can|must|should|will|all|both|each) )([a-z]+[^s\\W])(?= )`,
  "i",
);
const NEXT_VERB = new RegExp(
  `(?<=, (?:and |but )?| and )(?<!\\bto \\w+ and )(?:${VERBS})(?= (?:an?|the|it|that|two|#[tf]) )`,
  "g",
);

/** "These procedures return …" as "Returns …". */
export function inSingular(text: string): string {
  if (!MAY_BE_PLURAL.test(text)) return text;
  return withSingularVerb(text)
    .replace(THEIR, "its")
    .replace(/(?<=[;,] (?:and )?(?:otherwise )?)they return\b/g, "returns")
    .replace(/(?<=except that )they ([a-z]+)(?= an? | the )/, (_, verb: string) =>
      /^(?:may|can|must|will)$/.test(verb) ? `it ${verb}` : `it ${thirdPerson(verb)}`,
    )
    .replace(ONE_EACH, (_, kind: string, that: string, verb: string) =>
      ["Returns a", kind, that, thirdPerson(verb)].join(" "),
    )
    .replace(/^(The [\w ]+)s of these (\w+)s are /, "$1 of this $2 is ")
    .replace(/^Constants whose values represent /, "A constant that represents ")
    .replace(PLURAL_TITLE, "$1$2");
}

const MAY_BE_PLURAL =
  /\bthe(?:se|y|ir| following)\b|^(?:\S+ ){0,2}\S+s (?:that|which|whose|of|for|\w+ing) /i;
const THEIR = /\btheir(?= (?:\w+ )?(?:arguments?|inputs?|data|results?|parameters?)\b)/g;
const ONE_EACH = /^Returns? (generator|comparator|procedure)s (that|which) ([a-z]+)(?= )/;
const PLURAL_TITLE =
  /^((?:\w+ ){0,2}(?:[Aa]nalog(?:ue)?|[Nn]otation|[Vv]ariant|[Pp]rocedure))s( (?:of|for|\w+ing) )/;

function withSingularVerb(text: string): string {
  const [opening, setting = "", adverb = "", verb = ""] = PLURAL.exec(text) ?? [];
  if (opening === undefined) return text;
  const rest = text.slice(opening.length);
  const singular =
    verb === "are"
      ? setting + (setting ? "it is " : "") + oneOf(rest)
      : setting + adverb + thirdPerson(verb) + rest.replace(NEXT_VERB, thirdPerson);
  return capitalized(singular.replace(RELATIVE, thirdPerson));
}

/** The verb of "a list that have". */
const RELATIVE = new RegExp(
  `(?<=^(?:\\w+ )?an? (?:[\\w-]+ ){0,3}[\\w-]*[^\\Ws] that )(?:are|have|${VERBS})\\b`,
);

/** "predefined codecs for" as "a predefined codec for". */
function oneOf(rest: string): string {
  return rest
    .trimStart()
    .replace(
      /^(the )?((?:[\w-]+ ){0,3}?[a-z]+[^\Wsiu])s(?= (?:for|of|to|that)\b|\.$)/,
      (_, the: string | undefined, noun: string) =>
        `${the ?? (/^[aeio]/i.test(noun) ? "an " : "a ")}${noun}`,
    );
}
