import iconv from "iconv-lite";
import type { Source } from "./source.js";

type Decoded = Pick<Source, "text" | "encoding" | "hasByteOrderMark" | "notes">;

export function decode(bytes: Buffer): Decoded {
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { text: iconv.decode(bytes, "UTF-8"), encoding: "UTF-8", hasByteOrderMark, notes: [] };
}

/** The bytes of `text`, saved the way that `source` was. */
export function encodeLike(source: Source, text: string): Uint8Array {
  return iconv.encode(text, source.encoding, { addBOM: source.hasByteOrderMark });
}
