// The words in which documents say that entries are notation, or that they are bound.

/** Nothing that a library exports is called one of these. */
const SURE_NOUNS =
  "clauses?|qualifiers?|messages?|directives?|declarations?|subforms?|specifiers|feature identifiers|symbols|keywords|tags";
/** These name notation as often as they name a topic that has procedures. */
const LIKELY_NOUNS =
  "propert(?:y|ies)|patterns?|options?|keys?|flags?|settings?|attributes?|modes?|fields?|" +
  "methods?|slots?|events?|commands?|specifier|annotations?|assertions?|requirements?|features?|state variables?";
const NOUNS = `${SURE_NOUNS}|${LIKELY_NOUNS}`;

export const NOUN = new RegExp(NOUNS.replaceAll("s|", "s?|"));
export const SURE_TITLE = new RegExp(
  `(?<!auxiliary |syntax |syntactic )\\b(${SURE_NOUNS})$|^(${SURE_NOUNS}) (?:that|which|of|for|understood|accepted) `,
);
export const LIKELY_TITLE = new RegExp(`\\b(${LIKELY_NOUNS})$|^(${LIKELY_NOUNS}) (?:of|for|in) `);
/** "Query syntax", "The pattern language". */
export const LANGUAGE_TITLE =
  /^(?:the )?(\S+(?: \S+)?) (?:syntax|(?:sub)?language|notation|grammar)$/;

const POINTER = "(?:following|these|standard|predefined|recognized|supported)";
export const SURE_LEAD = new RegExp(
  `\\b${POINTER} (?:(?!auxiliary|synta)[\\w-]+ )?(${SURE_NOUNS})\\b|\\bof the (${SURE_NOUNS}) below\\b|\\b(?:first element|car|head) is (?:an?|the) (symbol)\\b`,
  "i",
);
export const LIKELY_LEAD = new RegExp(`\\b${POINTER} (?:[\\w-]+ )??(${LIKELY_NOUNS})\\b`, "i");

/** "… is one of the clauses of `loop`." The form's name follows. */
export const PARTS_OF_FORM =
  /\b(clause|qualifier|subform|directive)s? (?:of|in|for) (?:the |an? )?(\S+?)[.,:]?(?: |$)/;

/** "This property gives", "the `parent` clause". */
export const SELF_DESCRIPTION = new RegExp(`\\b(?:[Tt]his|[Tt]he \\S+) (${NOUNS})\\b`, "g");

/** "Each <clause> takes one of the following forms", or a variable and a colon alone. */
export const LISTS_ALTERNATIVES =
  /^[<⟨]([^<>⟨⟩]+)[>⟩] ?(?::|is:)$|(?:[<⟨]([^<>⟨⟩]+)[>⟩]s?|\b(?:[Ee]ach|[Ee]very|[Aa]n?) ([\w-]+)) (?:[\w-]+ ){0,8}?(?:(?:one|any|either) of (?:the following|these|the (?:forms|shapes) below)|the following alternatives|(?:also|additionally) (?:\w+ )?(?:these|the following) forms)\b|[<⟨]([^<>⟨⟩]+)[>⟩] (?:is|(?:can|may|must) be)(?: one of| either)?:$/;

/** What each denial holds, which is much cheaper to look for. */
export const MAY_DENY = /\b(?:not|never|no|symbols|data|matched)\b/;

export const DENIES_BINDING =
  /\b(?:are|is) (?:\w+ )?(?:not|never) (?:themselves )?(?:bound(?! to| in| by)|exported(?! by| from)|(?:\w+ )?bindings|Scheme (?:procedures|expressions|variables|forms))\b|(?:,|\band|\bbut) not (?:\w+ )?(?:bindings|procedures|macros|exports)\b|\bhave no bindings?\b|\b(?:are|as) (?:just|only|plain|merely|simply) (?:symbols|data)\b|\bmatched (?:by name|symbolically|as symbols)\b/;

export const DESCRIBES_PATTERN =
  /^(?:(?:The|An?|This) (?:\S+ ){1,2}|[^.,\n]{1,40}[.,] )?(?:[Mm]atch(?:es)?|[Ss]ucceeds)\b/;

export const DESCRIBES_VALUE =
  /\b(?:constants?|bound|bit ?masks?|bitwise|parameters?|(?<!state )variables?)\b/i;

export const DESCRIBES_DATA =
  /\b(?:is|are|as) (?:an? )?(?:quoted (?:list|datum)|(?:ordinary |plain )?data\b|S-expressions?\b|first-class object)|\b(?:hold(?:s|ing)|contains) a single (?:datum|form)\b|\bnested lists\b|\bnever evaluated\b|\bwritten as (?:an? )?(?:list|symbol)/i;

export const CLAIMS_BINDING =
  /\b(?:following|[Tt]hese|[Tt]hey|below|this (?:sub)?section|[Aa]ll)\b[^.\n]{0,160}(?<!not )\b(?:exported|(?:are|is) (?:all )?bound|(?:are|is) (?:all )?provided (?:by|in) (?:the )?(?:\(|librar|module))|\bexport(?:s|ing) (?:\w+ ){0,2}(?:following|these)\b|\b(?:names|identifiers) in this (?:sub)?section\b[^.\n]{0,60}\bimport\b/;

/** Said of the forms of a language too. */
export const PROVIDES = /\b(?:are|is) (?:all )?provided\b/;

export const SPEAKS_OF_CALLS =
  /\b(?:[Rr]eturn|[Yy]ield|[Ee]valuates to|[Ee]xpands|[Cc]reates?|[Cc]onstructs?|(?:Th(?:is|ese|e)|this|An?) (?:\S+ )?(?:procedure|function|macro|predicate|constructor))/;

export const DEFINES_AS_PROCEDURE =
  /\b(?:is an?|are) (?:(?:ordinary|plain|just|simply|first-class|Scheme) )*(?:procedure|function|closure|thunk)s?\b/;

/** A procedure can be called anywhere. */
export const CONFINES =
  /\b(?:only (?:appear|occur|stand|be used)|(?:appear|occur|stand|used|valid|meaningful|recognized) only|only (?:valid|meaningful|recognized)) (?:inside|within|in (?:an?|the) \S+ (?:form|clause))/;

/** Spelled like the forms that a program starts from. */
export const BINDING_FORM = /^(?:define|let|call-with)|(?:^|-)(?:let|lambda)\*?$/;

/** A message is sent, or a call is shown with a quoted word for it. */
export const SHOWS_SENDING = /\b(?:messages?|sen[dt]s?|sending)\b|\(\S+(?: \S+)? '\S/;

export const SENT_WORD = /\((\S+)(?: \S+)? '([^\s()]+)/g;

/** The noun comes first. */
export const DEFINES_AS_LIST =
  /\b(?:[Aa]n?|[Ee]ach|[Ee]very) (?:[\w-]+ )?([\w-]+) is (?:represented (?:as|by) )?an? (?:[ap]-?list|(?:association|property) list|list (?:whose (?:car|head|first element)|(?:headed|tagged|beginning|starting) (?:by|with)))\b/g;

export const NAMES_KEYED_LIST = /\b(?:[ap]-?lists?|(?:association|property) lists?)\b/;
export const LISTS_ELEMENTS =
  /\b(?:elements|entries|keys|associations|pairs) (?:of|in) (?:\w+ ){1,2}(?:[ap]-?list|(?:association|property) list)\b.*\bare (?:these|the following|as follows)\b/;
export const HOLDS_KEYS = /\b(?:[ap]list|options?|settings|properties|keys?|config\w*|modes?)\b/;

export const TITLE_OF_BINDINGS = /^(?:procedures|functions|predicates|accessors)$/;

export const ANNOUNCES_BINDINGS =
  /\b(?:following|these) (?:(?!state|feature)[\w-]+ ){0,2}(?:procedures?|functions?|predicates?|macros?|combinators?|constants|variables|parameters|identifiers|bindings)\b/i;

export const DESCRIBES_BINDING =
  /^(?:Returns?|Constructs?|Creates?)\b|^(?:Syntax|Procedure|Macro)\. |\b(?:[Tt]his|[Tt]hese) (?:procedures?|functions?|macros?|predicates?|parameters?)\b|\b[Ee]xpands (?:in)?to\b|^(?:An?|The) (?:\S+ )?(?:procedure|parameter|macro)\b/;

export function singular(noun: string): string {
  return noun
    .toLowerCase()
    .replace(/ies$/, "y")
    .replace(/(?<=[sc]h|ss|x)es$|(?<!s)s$/, "");
}
