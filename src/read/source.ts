import { SrfidocError } from "../model/error.js";
import { readBytes } from "./bytes.js";
import { decode, type Decoded } from "./decode.js";
import { formatOf, type SourceFormat } from "./format.js";
import { checkLimit } from "./limits.js";
import { countLines } from "./locator.js";
import { checkTruncation } from "./truncation.js";

export type { SourceFormat };

/** A decoded file. Its line ends are as they were saved, so that edits can be spliced in. */
export interface Source extends Decoded {
  /** As the user gave it; `-` is standard input. */
  path: string;
  format: SourceFormat;
}

/** A source for text that is already decoded, such as an editor's buffer. */
export function sourceFromText(text: string, path: string): Source {
  const format = formatOf(path, text);
  return { path, text, format, encoding: "UTF-8", hasByteOrderMark: false, notes: [] };
}

/** A source for the bytes of a file. Refuses one that is empty, binary or cut short. */
export function sourceFromBytes(bytes: Buffer, path: string): Source {
  const decoded = decode(bytes);
  if (decoded.text.trim() === "") throw new SrfidocError("the file is empty");
  checkLimit("lines", countLines(decoded.text));
  const format = formatOf(path, decoded.text);
  const doubts = format === "html" ? checkTruncation(decoded.text) : [];
  return { path, format, ...decoded, notes: [...decoded.notes, ...doubts] };
}

export function readSource(path: string): Source {
  return sourceFromBytes(readBytes(path), path);
}
