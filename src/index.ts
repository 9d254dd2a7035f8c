// The public API. Whatever is exported here is supported for good.
export { checkSpec, type CheckSpecOptions } from "./plugins/check-spec.js";
export { srfiExtract, type SrfiExtractOptions } from "./plugins/extract.js";
export { srfiLint, type SrfiLintOptions } from "./plugins/lint.js";
export { readDocuments, type ReadDocumentsOptions } from "./plugins/read-documents.js";
export { srfiRender, type SrfiRenderOptions } from "./plugins/render.js";

export type { Definition } from "./model/definition.js";
export type { Document, Index } from "./model/document.js";
export type { DefinitionLine, EditorEntry, EditorIndex } from "./model/exports.js";
export type { Finding } from "./model/finding.js";
export type { Parameter, Signature } from "./model/signature.js";
