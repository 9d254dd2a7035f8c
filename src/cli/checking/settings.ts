import type { Source } from "../../read/source.js";

export class Settings {
  /** Of the files that are being checked, by path. */
  readonly texts: Map<string, string>;

  constructor(sources: readonly Source[]) {
    this.texts = new Map(sources.map(({ path, text }) => [path, text]));
  }
}
