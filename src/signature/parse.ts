import type { Signature } from "../model/signature.js";

/** A slip in a signature's notation, which did not stop it from being read. */
export interface SignatureFault {
  code: "unclosed-bracket" | "stray-bracket" | "missing-open-paren";
  message: string;
}

export interface ParsedSignature extends Omit<Signature, "position"> {
  name: string;
  /** False for `name a b`, whose `text` gets its parentheses from us. */
  parenthesized: boolean;
  faults: SignatureFault[];
}
