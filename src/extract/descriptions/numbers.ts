// What a procedure on numbers or bits does, by its name: `flsin`, `fixnum-div`, `bitwise-xor`.
import { aOrAn, type Convention, type Naming, spoken } from "./naming.js";
import { AFTER_KIND, ARITHMETIC, BITWISE, NUMERIC, ROUNDINGS } from "./number-words.js";

const KIND_OF_NUMBER =
  /^(?:fl(?!oor|onum)|fx|(?:fixnum|flonum|(?:in)?exact|integer(?!-sqrt|-log)|real(?!-part))-?(?=.))/;

const NUMBER = /^(?:[a-z]{1,2}[\d₀-₉]?|obj|num\w*|int\w*|index|count|start|end)$/i;

const operands = ({ parameters, isVariadic }: Naming): string =>
  !isVariadic && [1, 2].includes(parameters.length) ? parameters.join(" and ") : "its arguments";

const arithmetic: Convention = ({ stem, parameters }) => {
  const operation = stem.replace(KIND_OF_NUMBER, "");
  // `div` may as well be a piece of markup.
  if (operation === stem && !parameters.every((each) => NUMBER.test(each))) return undefined;
  const isOfBits = operation !== stem && !stem.includes("exact-integer");
  const words = ARITHMETIC.get(operation) ?? (isOfBits ? AFTER_KIND.get(operation) : undefined);
  const said = words?.replace(/\$(\d)/g, (sign, place) => parameters[place - 1] ?? sign);
  return !/\$\d/.test(said ?? "") && said;
};

const numeric: Convention = (naming) => {
  const words = NUMERIC.get(naming.stem.replace(KIND_OF_NUMBER, ""));
  return words && `Returns the ${words} of ${operands(naming)}`;
};

const bitwise: Convention = (naming) => {
  const operation = /^(?:bit\w+-|fx|fixnum-|exact-)(\w+)$/.exec(naming.stem)?.[1] ?? "";
  const words = BITWISE.get(operation)?.replace("&", operation);
  return (
    words &&
    `Returns the bitwise ${words.replace("%", operation === "not" ? operands(naming) : "its arguments")}`
  );
};

const division: Convention = ({ stem, parameters: [dividend, divisor] }) => {
  const [, way = "", part = "quotient and remainder"] =
    /^(\w+)(?:\/|-(quotient|remainder))$/.exec(stem.replace(KIND_OF_NUMBER, "")) ?? [];
  const rounding = ROUNDINGS.get(way);
  return (
    rounding &&
    divisor &&
    `Returns the ${part} of dividing ${dividend} by ${divisor}, with the quotient ${rounding}`
  );
};

const PACKED = /^([a-z-]+)-([us]\d+|f32|f64)(-native)?-(ref|set)$/;

/** `jar-u16-native-ref` and `jar-s8-set!`. */
const packed: Convention = ({ stem, parameters }) => {
  const [, type, tag, native, does] = PACKED.exec(stem) ?? [];
  const index = parameters.find((each) => /^(?:[ik]|index|offset)$/.test(each));
  if (!type || !tag || !index) return undefined;
  const order = native ? "native" : parameters.includes("endianness") && "the given";
  const place = `at index ${index} of ${aOrAn(type)}${order ? `, in ${order} byte order` : ""}`;
  return does === "ref"
    ? `Returns the ${spoken(tag)} ${place}`
    : `Stores ${aOrAn(spoken(tag))} ${place}`;
};

export const NUMBER_CONVENTIONS: readonly Convention[] = [
  arithmetic,
  numeric,
  bitwise,
  division,
  packed,
];
