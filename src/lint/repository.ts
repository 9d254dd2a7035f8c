import type { Source } from "../read/source.js";
import type { LoadSource } from "../spec/scheme-file.js";

/** The files around a document. */
export interface Repository {
  /** True where the folder is not the document's own, so that its files may lie elsewhere. */
  isShared?: boolean;
  /** `path` starts from the document's folder. */
  exists(path: string): boolean;
  /** The files, in any subfolder, whose names match. */
  sources(name: RegExp): Source[];
  /** A file that one of those names, by its whole path. */
  load: LoadSource;
}
