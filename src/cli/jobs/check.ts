import { SrfidocError } from "../../model/error.js";
import type { Metadata } from "../../model/metadata.js";
import type { DocumentApi } from "../../spec/match-names.js";
import { findMentions } from "../../spec/mentions.js";
import { loadExtraction } from "../../extract/load.js";
import type { Job } from "../threads/run-jobs.js";

export type TitledApi = DocumentApi & Pick<Metadata, "title" | "url">;

/** Reads what a document defines, without the prose, which a comparison has no use for. */
export const job: Job<null, TitledApi> = {
  name: "check",
  async run(source) {
    if (source.format === "scheme")
      throw new SrfidocError("--against takes an SRFI document, not a Scheme file");
    const { metadata, definitions, page } = await loadExtraction(source);
    const { srfi, title, url } = metadata;
    return { path: source.path, srfi, title, url, definitions, mentions: findMentions(page) };
  },
};
