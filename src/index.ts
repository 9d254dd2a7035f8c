export type { Definition } from "./model/definition.js";
export type { Document, Index } from "./model/document.js";
