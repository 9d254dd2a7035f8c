// Manuals in one folder link to each other, so each must know which others there will be.
import { basename } from "node:path";
import { type RenderOptions, showsSummaries } from "../../emit/manual/options.js";
import { selectsSome } from "../../emit/manual/select.js";
import { deferred } from "../threads/job.js";
import { runJobs } from "../threads/run-jobs.js";
import type { PagedManual } from "./pages.js";
import { prepareOutlines, type Sources } from "./prepare.js";

const outlineJob = deferred("outline", () => import("../jobs/outline.js"));
const renderJob = deferred("render", () => import("../jobs/render.js"));

export async function renderManuals(
  sources: Sources,
  options: RenderOptions,
  areLinked: boolean,
): Promise<PagedManual[]> {
  const { inputs, request, specs } = sources;
  const expected = areLinked ? inputs.map(numberInName) : [];
  if (specs || selectsSome(request) || expected.includes(undefined)) {
    return renderAfterReading(sources, options, areLinked);
  }
  // The file names tell, as a rule, and then the threads can do all the work.
  const siblings = expected as number[];
  const manuals = await runJobs(renderJob, inputs, { ...options, siblings }, sources);
  if (siblings.every((srfi, index) => manuals[index]?.metadata.srfi === srfi)) return manuals;
  return renderAfterReading({ ...sources, inputs: manuals.map(({ path }) => path) }, options, true);
}

function numberInName(path: string): number | undefined {
  const digits = /^srfi-(\d+)\./.exec(basename(path))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

async function renderAfterReading(
  sources: Sources,
  options: RenderOptions,
  areLinked: boolean,
): Promise<PagedManual[]> {
  const withSummaries = showsSummaries(options);
  const read = await runJobs(outlineJob, sources.inputs, { withSummaries }, sources);
  const outlines = await prepareOutlines(read, sources);
  const siblings = areLinked ? outlines.flatMap(({ srfi }) => srfi ?? []) : [];
  const { renderOutline } = await import("../../emit/manual/render.js");
  const { only, libraries } = sources.request;
  return outlines.map((outline) =>
    renderOutline(outline, { ...options, only, libraries, siblings }),
  );
}
