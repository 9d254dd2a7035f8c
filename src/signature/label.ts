import type { Signature } from "../model/signature.js";

/** A signature with its result. It starts with `text`, so the parameters' ranges hold for it. */
export function labelOf({ text, resultText }: Pick<Signature, "text" | "resultText">): string {
  return resultText === null ? text : `${text} → ${resultText}`;
}
