import type { Document } from "../../model/document.js";

export interface ExportOptions {
  /** The file that the text will be saved in, for formats whose paths are relative to it. */
  output?: string;
}

export type ExportWriter = (documents: readonly Document[], options?: ExportOptions) => string;

/** The formats of `index --format`. Each writer is loaded only when it is asked for. */
export const EXPORTS = {
  json: async () => (await import("./json.js")).writeJson,
  jsonl: async () => (await import("./json.js")).writeJsonLines,
  editor: async () => (await import("./editor.js")).writeEditorIndex,
  "scheme-index": async () => (await import("./scheme-index.js")).writeSchemeIndex,
  sexp: async () => (await import("./sexp.js")).writeSexp,
  ctags: async () => (await import("./ctags.js")).writeTags,
} satisfies Record<string, () => Promise<ExportWriter>>;

export type ExportFormat = keyof typeof EXPORTS;
