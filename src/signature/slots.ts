import type { Parameter, Signature } from "../model/signature.js";

/** A place for an argument. A sub-form of a macro's pattern is one place. */
export interface Slot {
  kind: "name" | "keyword" | "literal" | "list";
  /** For a sub-form, its text. */
  name: string;
  range: [number, number];
  optional: boolean;
  /** Takes any number of arguments, or none. */
  repeated: boolean;
}

/** The parameters of a signature from left to right, without the nesting of optional ones. */
export function slotsOf({ text, parameters }: Pick<Signature, "text" | "parameters">): Slot[] {
  const flatten = (items: Parameter[], optional: boolean, inRepeat: boolean): Slot[] =>
    items.flatMap((parameter): Slot[] => {
      const { range } = parameter;
      const repeated = inRepeat || parameter.repeated;
      switch (parameter.kind) {
        case "optional":
          return flatten(parameter.items, true, repeated);
        case "list":
          return [{ kind: "list", name: text.slice(...range), range, optional, repeated }];
        case "rest":
          return [{ kind: "name", name: parameter.name, range, optional, repeated: true }];
        default:
          return [{ kind: parameter.kind, name: parameter.name, range, optional, repeated }];
      }
    });
  return flatten(parameters, false, false);
}

export function isRequired(slot: Slot): boolean {
  return !slot.optional && !slot.repeated;
}
