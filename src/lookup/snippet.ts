// Calls in the snippet syntax of LSP and TextMate: `(make-list ${1:n})`.
import type { Kind } from "../model/definition.js";
import type { Signature } from "../model/signature.js";
import { isRequired, type Slot, slotsOf } from "../signature/slots.js";

/** A whole call, or the bare name of what has no parameter list. */
export function snippetOf(name: string, kind: Kind, signature: Signature): string {
  return signature.form === "call" ? `(${callSnippet(name, kind, signature)})` : escape(name);
}

/** A call without its parentheses. It has the required arguments, and the body of a macro. */
export function callSnippet(name: string, kind: Kind, signature: Signature): string {
  const wanted = (slot: Slot): boolean => (kind === "syntax" ? !slot.optional : isRequired(slot));
  let stop = 0;
  const words = slotsOf(signature)
    .filter(wanted)
    .map((slot) => {
      const text = escape(slot.name);
      if (slot.kind === "literal") return text;
      const placeholder = `\${${++stop}:${text}${slot.repeated ? " ..." : ""}}`;
      return slot.kind === "keyword" ? `${text}: ${placeholder}` : placeholder;
    });
  return [escape(name), ...words].join(" ");
}

function escape(text: string): string {
  return text.replace(/[$}\\]/g, "\\$&");
}
