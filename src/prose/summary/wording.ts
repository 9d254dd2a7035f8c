// The ways in which specifications word the sentences of a description.
import { VERBS } from "./voice.js";

const sources = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join("|");
const opening = (...patterns: RegExp[]): RegExp => new RegExp(`^(?:${sources(patterns)})`, "i");

/** A remark, or a sentence that leans on the one before. */
export const ASIDE = opening(
  /(?:note|n\.b|see|cf|for (?:example|instance)|e\.g|here (?:is|are|we)|examples?|warning|todo|please)\b/,
  /(?:however|otherwise|thus|hence|therefore|but|and|or|then|so|also|again|although|of|provided)\b/,
  /furthermore|unfortunately|moreover|additionally|even (?:if|though)|on the other hand|more precisely|suppose/,
  /in (?:particular|general|addition|other words|th(?:is|at) case|(?:either|the former|the latter) case)|from this|it follows/,
  /(?:an? |the )?(?:sample )?implementations? |we |you |many |most |let |there (?:is|are) |it is possible|\(/,
  /the (?:following|next) example|(?:in|throughout) the (?:following|grammar)|the name /,
  /this (?:is (?:an? common|because|useful)|means|definition would|document)/,
  /srfi.\d+ (?:included|had|was)|[^,;]{1,40} in this (?:manner|way) |to .* is provided /,
  /if .*, let \S+ be |\S+ returns (?:true|false)\.$/,
);

/** What must hold of a call, or is left open. */
export const CONDITION = opening(
  /it(?: is|['’]s) (?:implementation-\w+|an? (?:\w+ )?(?:error|violation)|unspecified|assumed|required)/,
  /an? (?:error|exception) |(?:this \w+ |also )?assum(?:es?|ing) |requires? that |where |\S+ refers to /,
  /(?:takes|runs in|requires) (?:\w+ )?O\(/,
  /returns? (?:an? )?(?:unspecified|undefined) (?:values?|results?)\./,
  /the (?:return values?|results?|values? returned) (?:is|are) (?:unspecified|undefined)/,
  /the [^,]{1,60} is of type |[^,]{1,24} (?:no|one) arguments?, (?:the \w+ )?returns? (?:that argument|the identity|(?:\w+ )?[\d.]+$)/,
  /the default (?:value )?(?:of|for|is) |default: /,
  /[^,]{1,40}, if (?:given|present|supplied|provided), (?:is|must|should) /,
);

export const LEAVES_OPEN =
  /^(?:(?!\breturn)[^;])*\b(?:an error|violation|undefined|unspecified|implementation-defined|defaults? to|omitted|not (?:given|provided|found)|no match)\b/;

/** It opens with an argument, though not by its name. */
export const ARGUMENTS =
  /^(?!parameter (?:holding|that|which|object|for|to|used)\b)(?:(?:the|both|all|each|any|every|its) )?(?:of the )?(?:(?:optional|first|second|last|remaining) )?(?:(?:arguments?|parameters?)\b|\S+ (?:arguments?|parameters?)(?: of \S+)? (?=is|are|must|should)|[<⟨〈][^>⟩〉]+[>⟩〉])/i;

/** What is said of an argument, as against what is done with it. */
export const STATES =
  /\b(?:must|should|shall|(?:can|may) (?:be|have)|ha(?:s|ve)|defaults?|specif(?:y|ies)|(?:is|are) (?:an?|the|any|as|all|both|either|one|of|in|not|optional|\w+s|\w+ \w+s)\b)/;

/** After the subject: a limit or a permission, which follows what the name does and does not say it. */
export const QUALIFIES = opening(
  /(?:also |then )?(?:(?:may|can)(?! be used (?:to|for|as))|shares?|either)/,
  /cannot|could|need|does not|do not|must (?!return(?! only)|behave|have a value)|should (?!return)/,
  /(?:mutates|reuses) its input|has the same|satisfies|will validate|takes? O\(|raises an? [^,;]{1,60} if /,
  /returns (?:(?:an )?unspecified|the result \w+ and does not)/,
  /(?:is|are) (?:not|allowed|permitted|required|guaranteed|(?:\w+ )?useful|provided|deprecated|assumed)/,
  /(?:is|are) (?:also|generative|hygienic|initially|often|typically|usually|part of|extended from|model+ed|best described)/,
  /is \S+ by default|is a definition(?:\.| and| that can)/,
);

export const HAPPENS =
  /\b(?:returns?|the result|evaluates?|expands?|yields?|waits|selects|(?:is|are) (?:\w+ )?(?:returned|called|evaluated|applied|bound|invoked|expected|replaced|transferred|extended|executed|raised|stored|set|written|read|added|removed|created|allocated|searched|converted|disabled|enabled|used))\b/;

/** A subject that stands for the name: "This procedure", "These", "The macro". */
export const SELF =
  /^(?:(?!this srfi)(?:this|these|it|they|each of these|the (?:above|following))(?: (?:two|three|four))?(?: (?!is |are )(?:[\w-]+ ){0,2}?(?:procedure|function|macro|form|syntax|predicate|operat(?:or|ion)|parameter|variable|constant|constructor|routine|property|pattern|condition type)s?)?|(?:the|each) (?:procedure|function|macro|form|predicate)s?|the [a-z]+ procedures) /i;

/** After "This" or "The macro", a verb shows that no longer subject is meant. */
export const SINGULAR_VERB = /^(?:(?:[a-z]+ )?[a-z-]+s|can|may|must|will|should),? /;

export const OF_MANY = opening(
  /these|they|each|the following/,
  /(?:[\w-]+ ){0,2}(?:procedures|constants|variants|functions|predicates)\b/,
);

/** Further on, "it" or "the function" may be the argument that the sentence before was about. */
export const OF_ARGUMENT =
  /^(?:it|the \w+) (?:is (?!applied|called|like|(?:\w+ly )?analogous|similar|equivalent|the same)|must |should |accepts |takes |defaults )/i;

/** An opening with no subject, as most descriptions have. Other verbs are known by their `s`. */
export const SUBJECTLESS = new RegExp(
  `^(?:\\w+ly |[a-z]+-(?=[a-z]+s ))?(?:${VERBS}|` +
    sources([
      /#[tf](?= if)|like|same|the same|similar|equivalent|identical|analogous|shorthand|synonym|true|is|does|are(?=.*\?$)/,
      /as (?:in|for|with|above|\S+ (?:but|except))|must (?:have a value|behave|return)/,
      /(?!th[iu]s|as\b|its|unless|always|sometimes|whereas|various|numerous)[a-z]+[^s\W]s/,
    ]) +
    ")\\b(?! (?:is|are|must|should|may|can|have|has)\\b)(?![-?!*])",
  "i",
);

/** The same, where a plural noun is as likely as a verb. */
export const PLAIN_VERB = new RegExp(
  `^(?:\\w+ly )?(?:(?:${VERBS})s?|applies|copies) (?!(?:is|are|of) )`,
  "i",
);

/** What follows "These", where it only classes them. */
export const CLASSES =
  /^(?:are|accept|implement|provide|take|allow|operate|behave)\b|\bvarious\b|^\S+ \S+$/;

const LABELS = opening(
  /(?:(?:this is|these are|\S+ is) )?(?:(?:the|an?) )?(?:fundamental|primitive|basic) [\w -]+(?:\.$|: \()/,
  /\S+ is an? [\w ]{1,30} (?:constructor|iterator)\b(?! that| which)/,
  /(?:\w+ ){0,2}(?:procedure|function|predicate|syntax|macro)\.$/,
  /as in R\S+, except /,
  /(?:as|same as|defined) (?:defined )?in [\w⁵⁶⁷ -]+\.$|synonyms for/,
  /(?!\S+s (?:an?|the) (?:\S+ ){3,}as )(?:\S+ ){1,7}(?:as follows|the following(?: \w+){0,2}|like this)[:.]$/,
  /\w = |start with |(?:\S+ )?obeys |\([^()]*\) returns [a-z]\d?\.$/,
);
const POINTS_AWAY =
  / (?:(?<! as )follows\.$|(?:same|latter|former) name in |same as [^,]+ in SRFI \d+\.$|(?:variants?|versions)(?: of \S+(?:,? (?:and )?\S+){0,3})?\.$|equivalent to the (?:R.RS|SRFI \d+) \S+ procedure\b)/;

/** It names a kind of thing, leads into a formula, or points to another text. */
export const saysLittle = (text: string): boolean => LABELS.test(text) || POINTS_AWAY.test(text);

export const FINITE_VERB =
  /\b(?:is|are|was|must|should|may|can|will|has|have|do|does|their)\b|\b[a-z]{2,}(?:ed|[^s\W]s) (?:an?|the)\b/;

/** A clause that comes before the main one. */
export const SETTING =
  /^(?:if|when|once|given|for|after|before|with|within|in|on|as soon as|unless|unlike|by default|first|using|starting)\b/i;
