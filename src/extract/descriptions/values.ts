// The name of a constant, read out as a sentence.
import { CONSTANTS } from "./glossary.js";
import { type Convention, spoken } from "./naming.js";

const belonging: Convention = ({ stem, isDefined }) => {
  const [, owner = "", thing] = /^(.+)-([a-z]+)$/.exec(stem) ?? [];
  if (thing === "id" && isDefined(owner)) return `The identifier that stands for ${owner}`;
  return thing === "comparator" && `A comparator for values of type ${owner}`;
};

const NUMBERS = new Map([
  ["fl", "flonum"],
  ["fx", "fixnum"],
]);

/** `fl-sqrt-2` and `fl-1/pi`. */
const constant: Convention = ({ stem }) => {
  const [, prefix = "", formula = ""] = /^(f[lx])-([a-z\d/^-]+)$/.exec(stem) ?? [];
  const written = formula
    .replace(/\b(sqrt|cbrt|4thrt|log\d*|sin|cos|gamma)-(.+)/, "$1($2)")
    .replace(/\^(.+\/.+)/, "^($1)")
    .replace(/[a-z]+/g, (word) => CONSTANTS.get(word) ?? word);
  return /^e$|[^a-z-]/.test(written) && `The ${NUMBERS.get(prefix)} constant ${written}`;
};

/** `char-set:digit`, `fl-pi` and `u8-storage-class`. */
const oneOfSeries: Convention = ({ stem, siblings }) => {
  const isShared = (part: string): boolean =>
    siblings.length > 2 && siblings.every((other) => other.includes(part));
  const [, type, member] = /^\*?([a-z-]+(?=:)|[a-z]+)[-:/](.+?)\*?$/.exec(stem) ?? [];
  if (type && (stem.includes(":") || isShared(type)))
    return `The predefined ${NUMBERS.get(type) ?? type} value “${member}”`;
  const ending = [...stem.matchAll(/-/g)].map(({ index }) => stem.slice(index)).find(isShared);
  if (ending === undefined) return undefined;
  const subject = stem.slice(0, -ending.length).replace(/^[usf]\d+$/, (tag) => `${spoken(tag)}s`);
  return `The predefined ${spoken(ending.slice(1))} for ${subject}`;
};

export const VALUE_READINGS: readonly Convention[] = [belonging, constant, oneOfSeries];
