import type { Document } from "../../model/document.js";
import type { ExportOptions } from "./options.js";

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
