// What a procedure does, by Scheme's habits of naming: `jar-fold`, `jar<?`, `flsin`.
import { BITWISE, NUMERIC, OPERATIONS, ORDERS } from "./glossary.js";
import { aOrAn, type Convention, type Naming, splitAtType, spoken } from "./naming.js";

export const PROCEDURE = /^(?:f|fn|thunk|proc\w*|pred\w*|kons|.*(?:function|pred)|.+\?)$/i;
const INDEX = /^(?:[kinx]|key\w*|index|idx|elt|element|value|obj\w*|char\w*|cursor|count)$/i;
const SIGN = /[%$@]/g;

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
      : parameters.findLast((each) => each !== procedure);
    const fillers: Record<string, string | undefined> = {
      "%": type === undefined ? untyped : aOrAn(type.replace(/^\W$/, "collection")),
      $: procedure,
      "@": INDEX.test(parameters[1] ?? "") ? parameters[1] : undefined,
    };
    const isFilled = (words?.match(SIGN) ?? []).every((sign) => fillers[sign] !== undefined);
    return (
      isFilled &&
      (type !== undefined || !mutates) &&
      words?.replace(SIGN, (sign) => fillers[sign] ?? "")
    );
  };

const operands = ({ parameters }: Naming): string =>
  parameters.length === 1 || parameters.length === 2 ? parameters.join(" and ") : "its arguments";

const comparison: Convention = ({ stem }) => {
  const [, type = "", ci, sign = ""] = /^([a-z\d-]*?)(-ci)?-?([<>=]+)\??$/.exec(stem) ?? [];
  // Sets are ordered by inclusion, and `set-range<` is no test.
  const isTest = stem.endsWith("?") || type.length <= 2 || type === "string";
  const order = /set|bag|map/.test(type) && sign !== "=" ? undefined : ORDERS.get(sign);
  const compared = type.length > 2 ? `the ${spoken(type)}s` : "the values given";
  if (type === "make")
    return order && `Returns a procedure that tests whether its arguments are ${order}`;
  return isTest && order && `Tests whether ${compared} are ${order}${ci ? ", ignoring case" : ""}`;
};

const numeric: Convention = (naming) => {
  const words = NUMERIC.get(naming.stem.replace(/^(?:fl|fx)(?!oor$)/, ""));
  return words && `Returns the ${words} of ${operands(naming)}`;
};

const bitwise: Convention = (naming) => {
  const operation = /^(?:bit\w+-|fx)(\w+)$/.exec(naming.stem)?.[1] ?? "";
  const words = BITWISE.get(operation)?.replace("&", operation);
  return (
    words &&
    `Returns the bitwise ${words.replace("%", operation === "not" ? operands(naming) : "its arguments")}`
  );
};

const division: Convention = ({ stem, parameters: [dividend, divisor] }) => {
  const [, way, part = "quotient and remainder"] =
    /^(\w{4,})(?:\/|-(quotient|remainder))$/.exec(stem) ?? [];
  return (
    way && divisor && `Returns the ${part} of the ${way} division of ${dividend} by ${divisor}`
  );
};

const ORDINAL = /(?:^|-|^[a-z])(first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth)$/;

export const selector: Convention = ({ stem, parameters }) => {
  const place = ORDINAL.exec(stem)?.[1];
  const steps = [...(/c([ad]{2,4})r$/.exec(stem)?.[1] ?? "")].map((step) => `the c${step}r of `);
  const path = place ? `the ${place} element of ` : steps.join("");
  return path && parameters.length === 1 && `Returns ${path}${parameters[0]}`;
};

const search: Convention = ({ stem, parameters: [collection, key, ...rest] }) =>
  stem.endsWith("-search") &&
  rest.includes("failure") &&
  `Searches ${collection} for ${key}, and calls success or failure to decide how to update it`;

export const ADJECTIVE =
  /(?:ed|ive|ble|ite|al|ous|ic|lar|ing|ful)$|^(?:empty|zero|odd|even|(?:in)?exact|null|pure|open|ready|complex|opaque)$/;
const ANYTHING = /^(?:obj(?:ect)?|value|[xznq]|form)$/i;

const predicate: Convention = (naming) => {
  const [object, ...others] = naming.parameters;
  const [, denial, words] = /^(not-)?([\w-]+)\?$/.exec(naming.stem) ?? [];
  if (object === undefined || others.length > 0 || words === undefined) return undefined;
  const ofType = ANYTHING.test(object) ? words : splitAtType(words, naming)?.[1];
  const asked = ofType ?? (/^\w+$/.test(object) && ADJECTIVE.test(words) ? words : undefined);
  const [, verb = "is", quality] = /^(?:(has|is) )?(.+)/.exec(spoken(asked ?? "")) ?? [];
  const said = quality && (ADJECTIVE.test(quality) ? quality : aOrAn(quality));
  return said && `Tests whether ${object} ${verb} ${denial ? "not " : ""}${said}`;
};

/** These say more than the words of the name do. */
export const TELLING: readonly Convention[] = [
  operationIn(OPERATIONS),
  comparison,
  numeric,
  bitwise,
  division,
  selector,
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
    return (
      isInstalled &&
      !isTold &&
      `Calls thunk with ${value} as the current ${thing}, and returns its results`
    );
  };
