import { SrfidocError } from "../model/error.js";

/** Files that people take for the document, by how they begin when read as Latin-1. */
const SIGNATURES: [RegExp, string][] = [
  [/^%PDF-/, "a PDF; give the document's HTML or Markdown"],
  [/^\{\\rtf/, "an RTF file; save it as plain text"],
  [/^[^ -~\x80-\xff]\x8b/, "a compressed file; unpack it first"],
  [/^PK[^ -~]{2}/, "a zip archive or an office document; unpack it, or save it as HTML"],
  [/^bplist\d|^From: <Saved by |^MIME-Version: /, "a web archive; save the page as HTML only"],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, "in UTF-32; save it as UTF-8"],
];

/** Random bytes have ten in a hundred. A damaged text has far fewer, and is worth reading. */
const MAX_SHARE_OF_CONTROLS = 0.02;
const STRAY_CONTROLS = 8;
const SAMPLE_LENGTH = 8192;

/** Refuses a kind of file that is known not to be a document's text. */
export function refuseKnownBinary(bytes: Buffer): void {
  const opening = bytes.toString("latin1", 0, 32);
  const kind = SIGNATURES.find(([signature]) => signature.test(opening))?.[1];
  if (kind) throw new SrfidocError(`the file is ${kind}`);
}

/** Refuses what has turned out, once decoded, to be no text. */
export function refuseControls(text: string): void {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  const allowed = Math.max(sample.length * MAX_SHARE_OF_CONTROLS, STRAY_CONTROLS);
  if (controls > Math.min(allowed, sample.length / 4)) {
    throw new SrfidocError("the file is binary, not text");
  }
}
