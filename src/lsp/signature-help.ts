import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import type { Entry } from "../lookup/entry.js";
import { type Form, itemIndexAt, type ListForm, nameOf } from "../lookup/forms.js";
import { printable } from "../model/printable.js";
import type { Signature } from "../model/signature.js";
import { labelOf } from "../signature/label.js";
import { fillSlots, type Slot, slotsOf } from "../signature/slots.js";
import { meaningOf, type Place } from "./scheme-file.js";

/** The signatures of the innermost call of a known name. `offsets` is for clients that take them. */
export function signatureHelp(place: Place, offsets: boolean): SignatureHelp | null {
  if (place.inImport || place.inComment) return null;
  for (const call of place.around) {
    const signatures = meaningOf(place, call.items[0]).flatMap((entry) =>
      entry.definition.signatures
        .filter(({ form }) => form === "call")
        .map((signature) => describe(entry, signature, call, place.offset, offsets)),
    );
    if (signatures.length === 0) continue;
    const activeSignature = Math.max(
      signatures.findIndex(({ fits }) => fits),
      0,
    );
    return {
      signatures: signatures.map(({ information }) => information),
      activeSignature,
      activeParameter: signatures[activeSignature]?.information.activeParameter,
    };
  }
  return null;
}

function describe(
  { definition }: Entry,
  signature: Signature,
  call: ListForm,
  offset: number,
  offsets: boolean,
): { information: SignatureInformation; fits: boolean } {
  // The label spells the name as the file does, which moves the parameters along.
  const original = labelOf(signature);
  const label = printable(original.replace(definition.name, () => nameOf(call.items[0]) ?? ""));
  const shift = label.length - original.length;

  const slots = slotsOf(signature);
  const operands = call.items.slice(1);
  const index = Math.max(itemIndexAt(call, offset) - 1, 0);
  const count = Math.max(operands.length, index + 1);
  const filled = fillSlots(slots, count);
  const active = keywordSlot(slots, operands, index) ?? filled[index];
  return {
    fits: filled.length === count,
    information: {
      label,
      documentation: printable(definition.summary),
      // Clients mark the first parameter where the index is past the last, so then there are none.
      parameters: (active ? slots : []).map(({ range: [start, end] }) => ({
        label: offsets ? [start + shift, end + shift] : label.slice(start + shift, end + shift),
      })),
      activeParameter: active && slots.indexOf(active),
    },
  };
}

/** Keyword arguments come in any order, so the keyword at or before the cursor tells the slot. */
function keywordSlot(slots: Slot[], operands: readonly Form[], index: number): Slot | undefined {
  const keywords = [operands[index], operands[index - 1]].flatMap((form) => {
    const text = form && form.type !== "list" ? form.text : "";
    return /^#?:(.+)|^(.+):$/.exec(text)?.slice(1) ?? [];
  });
  return slots.find(({ kind, name }) => kind === "keyword" && keywords.includes(name));
}
