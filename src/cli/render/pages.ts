import type { OutputFile } from "../../emit/manual/manual.js";
import type { RenderedManual } from "../../emit/manual/render.js";

/** A file to write. As bytes, it passes from a thread or the cache to the disk without conversion. */
export interface OutputPage extends Pick<OutputFile, "path"> {
  text: string | Uint8Array;
}

export interface PagedManual extends Omit<RenderedManual, "files"> {
  files: [OutputPage, ...OutputPage[]];
}

export function withPagesEncoded(manual: RenderedManual): PagedManual {
  const encode = ({ path, text }: OutputFile): OutputPage => ({ path, text: Buffer.from(text) });
  const [main, ...others] = manual.files;
  return { ...manual, files: [encode(main), ...others.map(encode)] };
}

export function bytesOf({ text }: OutputPage): Buffer {
  return typeof text === "string"
    ? Buffer.from(text)
    : Buffer.from(text.buffer, text.byteOffset, text.length);
}

/** All as one file, with a newline between them. */
export function joinPages(pages: readonly OutputPage[]): Buffer {
  const pieces = pages.flatMap((page) => [Buffer.from("\n"), bytesOf(page)]);
  return Buffer.concat(pieces.slice(1));
}
