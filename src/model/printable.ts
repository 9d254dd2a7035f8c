// A document is untrusted text, and a terminal obeys the control characters that it is sent.

/** Controls but for tab and newline, and the marks that reorder text. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** `text` with a replacement character for each that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

/** JSON that is safe to print, and loses nothing. `JSON.stringify` alone lets U+009B through. */
export function printableJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent);
  // A search is quicker than replacing nothing.
  if (json.search(UNPRINTABLE) < 0) return json;
  return json.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
