// What a procedure does, by Scheme's habits of naming: `jar-fold`, `jar<?`.
import { OPERATIONS, ORDERS } from "./glossary.js";
import { aOrAn, type Convention, splitAtType, spoken } from "./naming.js";
import { NUMBER_CONVENTIONS } from "./numbers.js";

export const PROCEDURE = /^(?:f|fn|thunk|proc\w*|pred\w*|kons|.*(?:function|pred)|.+\?)$/i;
const INDEX = /^(?:[kinx]|key\w*|index|idx|elt|element|value|obj\w*|char\w*|cursor|count)$/i;
const SIGN = /[%$^@]/g;

/** A type and one of the `operations`. The type may be no more than a letter, as in `ifold`. */
export const operationIn =
  (operations: ReadonlyMap<string, string>): Convention =>
  (naming) => {
    const { stem, mutates, parameters } = naming;
    const [type, operation] = splitAtType(stem, naming) ?? [
      undefined,
      operations.has(stem) ? stem : stem.slice(1),
    ];
    const words = (mutates && operations.get(`${operation}!`)) || operations.get(operation);
    const procedure = parameters.find((each) => PROCEDURE.test(each));
    const untyped = operation.startsWith("unfold")
      ? "a sequence"
      : parameters.findLast((each) => each !== procedure)?.replace(/(.+)1$/, "one or more $1s");
    const fillers: Record<string, string | undefined> = {
      "%": type === undefined ? untyped : aOrAn(type.replace(/^\W$/, "collection")),
      $: procedure,
      "^": parameters.find((each) => /<|less/.test(each)),
      "@": INDEX.test(parameters[1] ?? "") ? parameters[1] : undefined,
    };
    const isFilled = (words?.match(SIGN) ?? []).every((sign) => fillers[sign] !== undefined);
    if (!isFilled || (type === undefined && mutates)) return undefined;
    const said = words?.replace(SIGN, (sign) => fillers[sign] ?? "");
    if (type === "string") return said?.replace(/\belement/g, "character").replace("an ch", "a ch");
    return said?.replace(
      /the element of (.+) at position key|the element of (.+) for key/,
      "the value that $1$2 holds for key",
    );
  };

const comparison: Convention = ({ stem, isType }) => {
  const [, type = "", ci, sign = ""] = /^([a-z\d-]*?)(-ci)?-?([<>=]+)\??$/.exec(stem) ?? [];
  // Sets are ordered by inclusion, and `set-range<` is no test.
  const isTest = stem.endsWith("?") || type.length <= 2 || type === "string";
  const order = /set|bag|map/.test(type) && sign !== "=" ? undefined : ORDERS.get(sign);
  // What stands before the sign in `fltotal<?` is no type, but a way to compare.
  if (/^f[lx]\w/.test(type) && !isType(type)) return undefined;
  const compared = type.length > 2 ? `the ${spoken(type)}s` : "the values given";
  if (type === "make")
    return order && `Returns a procedure that tests whether its arguments are ${order}`;
  return isTest && order && `Tests whether ${compared} are ${order}${ci ? ", ignoring case" : ""}`;
};

const ORDINAL = /(?:^|-|^[a-z])(first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth)$/;

export const selector: Convention = ({ stem, parameters }) => {
  const place = ORDINAL.exec(stem)?.[1];
  const steps = [...(/c([ad]{2,4})r$/.exec(stem)?.[1] ?? "")].map((step) => `the c${step}r of `);
  const path = place ? `the ${place} element of ` : steps.join("");
  return path && parameters.length === 1 && `Returns ${path}${parameters[0]}`;
};

/** `(subtype? a b)` and `(instance-of? object class)`. */
const kinship: Convention = ({ stem, parameters: [one, other] }) => {
  const relation = /^(?:is-a|instance-of)\?$/.test(stem)
    ? "instance"
    : /^(sub[a-z]+)\?$/.exec(stem)?.[1];
  return relation && other && `Tests whether ${one} is ${aOrAn(relation)} of ${other}`;
};

const unzip: Convention = ({ stem }) => {
  const count = /^[a-z]?unzip([2-9])$/.exec(stem)?.[1];
  return (
    count &&
    `Takes a list of lists, and returns ${count} lists: of their first elements, of their second${count === "2" ? "" : ", and so on"}`
  );
};

const search: Convention = ({ stem, parameters: [collection, key, ...rest] }) =>
  stem.endsWith("-search") &&
  rest.includes("failure") &&
  `Searches ${collection} for ${key}, and calls success or failure to decide how to update it`;

export const ADJECTIVE =
  /(?:ed|ive|ble|ite|al|ous|ic|lar|ary|ing|ful)$|^(?:empty|zero|odd|even|(?:in)?exact|null|pure|open|ready|complex|opaque)$/;
const ANYTHING = /^(?:obj(?:ect)?|value|[xznq]|form)$/i;

const predicate: Convention = (naming) => {
  const [object, ...others] = naming.parameters;
  const [, denial, words] = /^(not-)?([\w-]+)\?$/.exec(naming.stem) ?? [];
  if (object === undefined || others.length > 0 || words === undefined) return undefined;
  const ofType =
    ANYTHING.test(object) || /^(?:in)?exact-/.test(words) ? words : splitAtType(words, naming)?.[1];
  const asked = ofType ?? (/^\w+$/.test(object) && ADJECTIVE.test(words) ? words : undefined);
  const [, verb = "is", quality] = /^(?:(has|is) )?(.+)/.exec(spoken(asked ?? "")) ?? [];
  const said =
    quality &&
    (ADJECTIVE.test(quality) && !/^(?:\w+ table|(?:in)?exact .+)$/.test(quality)
      ? quality
      : aOrAn(quality));
  return said && `Tests whether ${object} ${verb} ${denial ? "not " : ""}${said}`;
};

/** These say more than the words of the name do. */
export const TELLING: readonly Convention[] = [
  ...NUMBER_CONVENTIONS,
  operationIn(OPERATIONS),
  comparison,
  selector,
  kinship,
  unzip,
  search,
  predicate,
];

/** `(with-jar-lid lid thunk)`, whose text may open with the call and leave the lid for later. */
export const installer =
  (text: string): Convention =>
  ({ stem, parameters: [value = "", thunk] }) => {
    const isInstalled = thunk === "thunk" && stem.endsWith(`-${value}`);
    const isTold = text
      .replace(stem, "")
      .toLowerCase()
      .includes(value.split("-").at(-1) ?? "");
    const thing = spoken(stem.replace(/^with-(?:current-)?/, ""));
    const role = thing === spoken(value) || thing === "exception handler" ? "the current" : "its";
    return (
      isInstalled &&
      !isTold &&
      `Calls thunk with ${value} as ${role} ${thing}, and returns its results`
    );
  };
