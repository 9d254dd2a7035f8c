import { readFileSync } from "node:fs";
import { decode } from "./decode.js";

export type SourceFormat = "html" | "markdown" | "scheme";

/** A decoded file. Its line ends are as they were saved, so that edits can be spliced in. */
export interface Source {
  /** As the user gave it; `-` is standard input. */
  path: string;
  /** Without a byte-order mark. */
  text: string;
  format: SourceFormat;
  encoding: string;
  hasByteOrderMark: boolean;
  /** What was ambiguous about the reading, for the user to see. */
  notes: string[];
}

/** A source for text that is already decoded, such as an editor's buffer. */
export function sourceFromText(text: string, path: string): Source {
  const format = formatOf(path, text);
  return { path, text, format, encoding: "UTF-8", hasByteOrderMark: false, notes: [] };
}

export function readSource(path: string): Source {
  const decoded = decode(readFileSync(path === "-" ? 0 : path));
  return { ...sourceFromText(decoded.text, path), ...decoded };
}

function formatOf(path: string, text: string): SourceFormat {
  if (/\.x?html?$/i.test(path)) return "html";
  if (/\.(md|markdown)$/i.test(path)) return "markdown";
  if (/\.(scm|sld|sls|ss)$/i.test(path) || /^\s*[(;]/.test(text)) return "scheme";
  return /^\s*</.test(text) ? "html" : "markdown";
}
