import { manualName } from "../../emit/manual/file-names.js";
import { selectDefinitions } from "../../emit/manual/select.js";
import { writeSpecFile } from "../../emit/spec/spec-file.js";
import { job } from "../jobs/index.js";
import { runJobs } from "../threads/run-jobs.js";
import type { Product } from "./deliver.js";
import { prepare, type Sources } from "./prepare.js";

/** `--to scheme-index`. The files are named as they are at index.scheme.org. */
export async function renderSpecFiles(sources: Sources): Promise<Product[]> {
  const documents = await prepare(await runJobs(job, sources.inputs, {}, sources), sources);
  return documents.map((document) => {
    const { srfi, path } = document;
    const definitions = selectDefinitions(document, document.definitions, sources.request);
    const name = srfi === null ? manualName(srfi, path) : `srfi.${srfi}`;
    const text = writeSpecFile({ ...document, definitions });
    return { path, metadata: document, files: [{ path: `${name}.scm`, text }] };
  });
}
