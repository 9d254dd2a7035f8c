// A name read out as a sentence. It is true, but a sentence of the text most often says more.
import type { Kind } from "../../model/definition.js";
import { capitalized, thirdPerson, uncapitalized, VERBS } from "../../prose/summary/voice.js";
import { ADJECTIVE, operationIn, PROCEDURE, TELLING } from "./conventions.js";
import { OPERATIONS, PLAIN_OPERATIONS } from "./glossary.js";
import { aOrAn, type Convention, type Naming, readBy, splitAtType, spoken } from "./naming.js";
import { FORMS } from "./standard-meanings.js";
import { VALUE_READINGS } from "./values.js";

const noun = (name: string): string =>
  /^(?:in)?exact$/.test(name)
    ? `an ${name} number`
    : /[^su]s$/.test(name)
      ? spoken(name)
      : aOrAn(spoken(name).replace(/^(.+ (?:integer|float)) (list|vector)$/, "$2 of $1s"));

const conversion: Convention = (naming) => {
  const [, reverse, from, to] = /^(reversed?-)?([\w-]+)->([\w-]+)$/.exec(naming.stem) ?? [];
  // `jar-map->list`
  const operation = from?.includes("-") && operationIn(OPERATIONS)({ ...naming, stem: from });
  if (operation && to) return `${operation}, as ${noun(to)}`;
  if (from === "object" && (to === "class" || to === "type"))
    return `Returns the ${to} of an object`;
  return (
    from && to && `Converts ${noun(from)} to ${noun(to)}${reverse ? ", in reverse order" : ""}`
  );
};

const constructor: Convention = ({ stem, parameters, isDefined }) => {
  if (isDefined(`${stem}?`)) return `Returns a new ${spoken(stem)} of its arguments`;
  if (!stem.startsWith("make-")) return undefined;
  const [thing, given] = [spoken(stem.slice("make-".length)), parameters.join(", ")];
  const compared = /^(.+) comparator$/.exec(thing)?.[1];
  if (compared && /^eq(?:v|ual)?$/.test(compared))
    return `Returns a comparator whose equality predicate is ${compared}?`;
  if (compared && given) return `Returns a comparator that compares ${compared}s by ${given}`;
  if (/(?:vector|string|list)$/.test(thing) && /^(?:[kn]|size|len\w*)$/.test(given))
    return `Returns a new ${thing} of ${given} elements`;
  return `Returns a new ${thing}${given && `, given ${given}`}`;
};

const caller: Convention = ({ stem, parameters }) => {
  const [, passes, thing] = /^(call-)?with-(.+)/.exec(stem) ?? [];
  const called = parameters.find((each) => PROCEDURE.test(each));
  if (thing === undefined || called === undefined) return undefined;
  if (thing.startsWith("current-")) return `Calls ${called} with the ${spoken(thing)}`;
  return `Calls ${called} with ${passes ? noun(thing) : spoken(thing)}`;
};

const ACTION = new RegExp(
  `^(${VERBS}|lock|unlock|rename)(?:-(?!(?:all|and|or|with|on|for|from|to|at|if)\\b)([a-z][a-z\\d-]*))?$`,
);

/** `jar-find-lid`, `jar-close` and `jar-lid`. */
export const typeFirst: Convention = (naming) => {
  const { stem, mutates, parameters } = naming;
  const [type, rest] = splitAtType(stem, naming) ?? [];
  if (type === undefined || rest === undefined) return undefined;
  const [, verb, object] = ACTION.exec(rest) ?? [];
  const does = verb && capitalized(thirdPerson(verb));
  if (does && /^(?:left|right|front|back)$/.test(object ?? ""))
    return `${does} an element at the ${object} of ${aOrAn(type)}`;
  if ((verb === "set" && !mutates) || /^(?:ref|set|update)$/.test(object ?? "")) return undefined;
  if (does && object) return `${does} the ${spoken(object)} of ${aOrAn(type)}`;
  if (parameters.length !== 1) return undefined;
  if (does) return !/^(?:delete|get)$/.test(verb) && `${does} ${aOrAn(type)}`;
  const isField = !mutates && /^(?!on-|ref|join)[a-z-]+$/.test(rest) && !stem.includes("/");
  const owner = parameters[0]?.length === 1 ? aOrAn(type) : parameters[0];
  return isField && `Returns the ${spoken(rest)} of ${owner}`;
};

/** `set-jar-lid!` and `jar-lid-set!`. */
const setter: Convention = (naming) => {
  const place = /^set-(.+)|^(.+)-set$/.exec(naming.stem)?.slice(1).join("");
  const [type, field] = (naming.mutates && place && splitAtType(place, naming)) || [];
  return (
    type && field && naming.parameters.length === 2 && `Sets the ${spoken(field)} of ${aOrAn(type)}`
  );
};

const HANDLER = /^([a-z-]+)-on-([a-z-]+)$/;

/** `jar-on-spill`, which gives the handler that a jar has. */
export const handlerField: Convention = ({ stem, mutates, parameters, isType }) => {
  const [, owner = "", event] = HANDLER.exec(stem) ?? [];
  const does = mutates ? "Sets" : "Returns";
  const isField = event && isType(owner) && parameters.length === (mutates ? 2 : 1);
  return isField && `${does} the callback for the event “${spoken(event)}” of ${aOrAn(owner)}`;
};

/** `kitchen-on-spill-quiet`, one of a set of handlers. */
const handler: Convention = ({ stem, siblings }) => {
  const [, event, variant] = /^(.+)-([a-z]+)$/.exec(HANDLER.exec(stem)?.[2] ?? "") ?? [];
  const isOfSet = event && siblings.every((name) => name.endsWith(`-${variant}`));
  return isOfSet && `The ${variant} callback for the event “${spoken(event)}”`;
};

/** `jar-rotate`, whatever else it takes. */
export const action: Convention = (naming) => {
  const [type, rest = ""] = splitAtType(naming.stem, naming) ?? [];
  const [, verb, object] = ACTION.exec(rest) ?? [];
  return type && verb && !object && `${capitalized(thirdPerson(verb))} ${aOrAn(type)}`;
};

/** `jar-lid-loose?`, whatever it takes to say which lid. */
const quality: Convention = ({ stem }) => {
  const [, thing, adjective = ""] = /^([a-z-]+)-([a-z]+)\?$/.exec(stem) ?? [];
  return (
    thing && ADJECTIVE.test(adjective) && `Tests whether ${aOrAn(spoken(thing))} is ${adjective}`
  );
};

/** `open-binary-file` and `current-jar`. */
const verbFirst: Convention = ({ stem, parameters }) => {
  if (/^(?:current|default)-/.test(stem) && parameters.length === 0)
    return `Returns the ${spoken(stem)}`;
  const [, verb, object] = ACTION.exec(stem) ?? [];
  if (verb === undefined || object === undefined || object.endsWith("-all")) return undefined;
  if (verb === "peek")
    return `Returns the next ${spoken(object)} of a port, and leaves it to be read`;
  const number = /^network-([us]int\d+)$/.exec(object)?.[1];
  if (number) return `${capitalized(thirdPerson(verb))} ${noun(number)} in network byte order`;
  return `${capitalized(thirdPerson(verb))} ${verb === "set" ? `the ${spoken(object)}` : noun(object)}`;
};

/** `header-line-write` and `strings-from-real`. */
const verbLast: Convention = ({ stem }) => {
  const [, result, source] = /^([a-z-]+)-from-([a-z-]+)$/.exec(stem) ?? [];
  if (result && source) return `Returns ${noun(result)} made from ${noun(source)}`;
  const [, object, verb] =
    /^([a-z]+-[a-z-]+)-(read|write|open|close|send|parse|print)$/.exec(stem) ?? [];
  return object && verb && `${capitalized(thirdPerson(verb))} ${noun(object)}`;
};

const FORM = "(case-lambda|lambda\\*?|let(?:rec)?\\*?(?:-values)?|define(?:-values)?)";
const VARIANT_OF_FORM = new RegExp(`^(?:([a-z]+)-${FORM}|${FORM}(?:/([a-z]+)|-([a-z]+ed)))$`);

/** `match-let` and `lambda/tag`. */
export const variantOfForm: Convention = ({ stem, isDefined }) => {
  const [, before, last, first, after, participle] = VARIANT_OF_FORM.exec(stem) ?? [];
  if (before && isDefined(before))
    return `Like ${last?.replace("lambda*", "a lambda of any number of arguments")}, but combined with ${before}`;
  const form = last ?? first;
  const meaning = form && FORMS.get(form);
  const which = meaning ? `, which ${uncapitalized(meaning)}` : "";
  return form && `The “${before ?? after ?? participle}” variant of ${form}${which}`;
};

export const definer: Convention = ({ stem }) =>
  /^define-[a-z-]+$/.test(stem) && `Defines ${noun(stem.slice("define-".length))}`;

/** `jar-map/int` is one flavour of `jar-map`. */
export function readFlavour(naming: Naming): string | undefined {
  const [, stem, mark, flavour] = /^([^/!]{4,})(!?)\/([a-z]+)$/.exec(naming.stem) ?? [];
  const mutates = mark === "!" || naming.mutates;
  const plain = stem && readBy([...TELLING, conversion], { ...naming, stem, mutates });
  return plain && `${plain.slice(0, -1)} (“${flavour}” variant).`;
}

export const READINGS: Record<Kind, readonly Convention[]> = {
  procedure: [
    operationIn(PLAIN_OPERATIONS),
    conversion,
    constructor,
    caller,
    handler,
    setter,
    quality,
    typeFirst,
    verbFirst,
    verbLast,
  ],
  syntax: [variantOfForm, definer, verbFirst],
  value: VALUE_READINGS,
};
