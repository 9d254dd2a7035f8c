// Which encoding a file is in. Its bytes are trusted before its declaration, which editors leave.
import { isAscii, isUtf8 } from "node:buffer";
import { SrfidocError } from "../model/error.js";
import { refuseControls, refuseKnownBinary } from "./binary.js";
import { decodeAs, encodeAs, encodingNamed, UTF_8, WINDOWS_1252 } from "./encodings.js";
import { createLocator } from "./locator.js";

/** A file's text, and how it was saved. */
export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  encoding: string;
  hasByteOrderMark: boolean;
  /** Set where some bytes were no text in the encoding, and stand as U+FFFD. */
  isDamaged?: boolean;
  /** What was ambiguous about the reading, for the user to see. */
  notes: string[];
}

interface Choice {
  encoding: string;
  /** Why the choice may be wrong. */
  doubt?: string;
}

const BYTE_ORDER_MARKS = new Map([
  [UTF_8, Buffer.of(0xef, 0xbb, 0xbf)],
  ["UTF-16LE", Buffer.of(0xff, 0xfe)],
  ["UTF-16BE", Buffer.of(0xfe, 0xff)],
]);

/** How HTML, XML and an editor's mode line declare an encoding. */
const DECLARATION =
  /(?:<meta\s[^<>]{0,200}?charset|<\?xml\s[^<>]{0,200}?encoding|^;.{0,200}?coding)\s?[=:]\s?["']?([\w.:-]+)/im;
const OPENING_LENGTH = 2048;
/** Other encodings hardly ever spell UTF-8 by chance, so a little of it outweighs some damage. */
const BAD_BYTES_PER_GOOD_CHARACTER = 4;

export function decode(bytes: Buffer): Decoded {
  refuseKnownBinary(bytes);
  const [marked, mark] =
    [...BYTE_ORDER_MARKS].find(([, each]) => each.equals(bytes.subarray(0, each.length))) ?? [];
  const body = bytes.subarray(mark?.length ?? 0);
  const { encoding, doubt }: Choice = marked ? { encoding: marked } : chooseEncoding(body);
  const isWide = encoding.startsWith("UTF-16");
  if (isWide && body.length % 2 === 1) {
    throw new SrfidocError(`the file is cut short, in the middle of a ${encoding} character`);
  }

  const text = decodeAs(body, encoding);
  refuseControls(text);
  const isDamaged = encoding === UTF_8 ? !isUtf8(body) : !isWide && text.includes("\ufffd");
  const noteAt = (offset: number, note: string): string[] => [
    `line ${createLocator(text)(offset).line}: ${note}`,
  ];
  const stray = Math.max(text.indexOf("\0"), text.indexOf("\x1b"));
  const notes = [
    ...(doubt ? noteAt(text.search(/[\x80-\uffff]/), doubt) : []),
    ...(isDamaged
      ? noteAt(text.indexOf("\ufffd"), `read bytes that are not ${encoding} as U+FFFD`)
      : []),
    ...(stray < 0
      ? []
      : noteAt(stray, "read a NUL or a terminal's escape code as part of the text")),
  ];
  return { text, encoding, hasByteOrderMark: marked !== undefined, isDamaged, notes };
}

function chooseEncoding(bytes: Buffer): Choice {
  const opening = bytes.toString("latin1", 0, OPENING_LENGTH);
  if (/^(?:[\t-~]\0){4}/.test(opening)) return { encoding: "UTF-16LE" };
  if (/^(?:\0[\t-~]){4}/.test(opening)) return { encoding: "UTF-16BE" };

  const label = DECLARATION.exec(opening)?.[1];
  const named = label === undefined ? undefined : encodingNamed(label);
  const legacy = named?.startsWith("UTF") ? undefined : named;
  if (isAscii(bytes)) return { encoding: legacy ?? UTF_8 };
  if (isUtf8(bytes)) {
    return { encoding: UTF_8, doubt: legacy && `read as UTF-8, though the file declares ${label}` };
  }
  if (legacy) return { encoding: legacy };
  if (isMostlyUtf8(bytes)) return { encoding: UTF_8 };
  const declared = label === undefined ? "declares no encoding" : `declares ${label}`;
  return {
    encoding: WINDOWS_1252,
    doubt: `read as Windows-1252, since the file is not UTF-8 (it ${declared})`,
  };
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const others = bytes.toString("utf8").replace(/[^\x80-\uffff]+/g, "");
  const good = others.replaceAll("\ufffd", "").length;
  return others.length - good <= good * BAD_BYTES_PER_GOOD_CHARACTER;
}

/** The bytes of `text`, saved the way that `source` was. Refuses where any other byte would change. */
export function encodeLike(source: Decoded, text: string): Uint8Array {
  const { encoding } = source;
  if (source.isDamaged) {
    throw new SrfidocError(
      `not changed, since it has bytes that are not ${encoding}: mend those first`,
    );
  }
  const bytes = encodeAs(source.hasByteOrderMark ? `\ufeff${text}` : text, encoding);
  if (typeof bytes !== "string") return bytes;
  throw new SrfidocError(
    `not changed, since "${bytes}" can't be written in ${encoding}: save the file as UTF-8 first`,
  );
}
