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

/**
 * The slot of each of `count` arguments. Required slots are served first, then the others from the
 * left. Arguments beyond the last slot get none.
 */
export function fillSlots(slots: readonly Slot[], count: number): Slot[] {
  const widthOf = (slot: Slot): number => (slot.kind === "keyword" ? 2 : 1);
  let spare = slots.filter(isRequired).reduce((left, slot) => left - widthOf(slot), count);
  const filled = slots.flatMap((slot) => {
    if (isRequired(slot)) return Array<Slot>(widthOf(slot)).fill(slot);
    const taken = Math.max(slot.repeated ? spare : Math.min(spare, widthOf(slot)), 0);
    spare -= taken;
    return Array<Slot>(taken).fill(slot);
  });
  return filled.slice(0, count);
}
