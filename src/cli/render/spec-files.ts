import { manualName } from "../../emit/manual/file-names.js";
import type { OutputFile } from "../../emit/manual/manual.js";
import { selectDefinitions } from "../../emit/manual/select.js";
import { writeSpecFile } from "../../emit/spec/spec-file.js";
import type { Document } from "../../model/document.js";
import { homeNamed, homesOf, mainLibrary } from "../../spec/homes.js";
import { stemOfLibrary } from "../../spec/library-name.js";
import { deferred } from "../threads/job.js";
import { runJobs } from "../threads/run-jobs.js";
import type { Product } from "./deliver.js";
import { prepare, type Sources } from "./prepare.js";

const job = deferred("index", () => import("../jobs/index.js"));

/** `--to scheme-index`. A folder gets a file for each library, named as at index.scheme.org. */
export async function renderSpecFiles(sources: Sources, toFolder = false): Promise<Product[]> {
  const documents = await prepare(await runJobs(job, sources.inputs, {}, sources), sources);
  return documents.map((whole) => {
    const definitions = selectDefinitions(whole, whole.definitions, sources.request);
    const document = { ...whole, definitions };
    const [first = fileOf(document, mainLibrary(document)), ...others] = toFolder
      ? filesByLibrary(document, sources.request.libraries)
      : [];
    return { path: document.path, metadata: whole, files: [first, ...others] };
  });
}

/** A name that was chosen by one library may be in others, whose files would then be partial. */
function filesByLibrary(document: Document, asked: readonly string[] = []): OutputFile[] {
  const homes = homesOf(document);
  const chosen = new Set(asked.flatMap((name) => homeNamed(name, [...homes.keys()]) ?? []));
  return [...homes]
    .filter(([library]) => chosen.size === 0 || chosen.has(library))
    .map(([library, own]) => {
      const definitions = own.map((each) => ({ ...each, library }));
      return fileOf({ ...document, definitions }, library);
    });
}

function fileOf(document: Document, library: string): OutputFile {
  const stem = stemOfLibrary(library) ?? manualName(document.srfi, document.path);
  return { path: `${stem}.scm`, text: writeSpecFile(document) };
}
