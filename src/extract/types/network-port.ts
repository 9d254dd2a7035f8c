import { textIn } from "../../page/lines.js";
import { namedParameters } from "../../signature/parameters.js";
import type { Extraction, FoundDefinition } from "../extraction.js";

const SAYS_NUMBER =
  /\bport number\b|\b(?:TCP|UDP|IP|network|integer|numeric) port\b|\bport(?: argument)?,? (?:(?:is|must be|should be) )?(?:an?|the) (?:[\w-]+ ){0,2}(?:integer|number)\b/i;
const HOST = /^(?:host(?:-?name)?|ip(?:-address)?|address)$/i;

/** Whether a definition's `port` is the number of one on a network, and no port of Scheme's. */
export function isNetworkPort(
  { page, entries }: Extraction,
  { signatures, group }: FoundDefinition,
): boolean {
  const parameters = signatures.flatMap((signature) => namedParameters(signature.parameters));
  if (parameters.some(({ name }) => HOST.test(name))) return true;
  const body = entries[group]?.body;
  return (
    body !== undefined &&
    SAYS_NUMBER.test(textIn(page, { from: body.from, to: Math.min(body.to, body.from + 2000) }))
  );
}
