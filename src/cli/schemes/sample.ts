// Hands a repository's sample implementation to a Scheme.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Plan } from "../../examples/run/plan.js";
import { findSamples, type Sample } from "../../examples/run/sample.js";
import { openRepository } from "../../lint/files/open-repository.js";
import { readFolder } from "../../ports/discover.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import type { Source } from "../../read/source.js";
import { inTemporaryFolder } from "./children.js";
import type { ExtraLibraries } from "./presets.js";
import type { Attempt, Scheme } from "./session.js";

const LIBRARY_FILE = /\.(?:sld|sls|scm|ss)$/;
const MAX_NEIGHBOURS = 6;

/** `neighbours` are SRFIs whose repositories, beside this one, may supply what it imports. */
export function samplesFor(
  plan: Plan,
  { name, standards }: Scheme,
  neighbours: number[] = [],
): Sample[] {
  const beside = (srfi: number): string =>
    join(dirname(plan.path), "..", `srfi-${srfi}`, `srfi-${srfi}.html`);

  const sources = { own: sourcesAt(plan.path), lent: neighbours.map(beside).flatMap(sourcesAt) };
  const samples = findSamples(plan, sources, loadIfReadable, name);
  return standards.flatMap((wanted) =>
    samples.filter(({ roots }) => roots[0]?.standard === wanted),
  );
}

/** A repository is searched to any depth, and a folder that holds other things too is not. */
function sourcesAt(documentPath: string): Source[] {
  const repository = openRepository(documentPath);
  if (!repository || repository.isShared) return repository?.sources(LIBRARY_FILE) ?? [];
  return readFolder(dirname(documentPath), loadIfReadable);
}

/** Calls `run` with each way to load the sample, until one works. */
export async function withSample(
  plan: Plan,
  scheme: Scheme,
  run: (libraries: string[], extra: ExtraLibraries) => Promise<Attempt>,
): Promise<Attempt> {
  const neighbours: number[] = [];
  const tried = new Set<string>();
  const failures: string[] = [];
  for (;;) {
    const known = failures.length;
    for (const sample of samplesFor(plan, scheme, neighbours)) {
      const files = sample.libraries.map(({ source }) => source.path).join();
      if (tried.has(files)) continue;
      tried.add(files);
      const roots = sample.roots.map(({ name }) => name);
      const attempt = await inTemporaryFolder((folder) =>
        run(roots, stage(sample, scheme, folder)),
      );
      if ("answers" in attempt) return attempt;
      failures.push(attempt.failure);
    }
    const lacking = failures
      .slice(known)
      .flatMap((failure) => [...failure.matchAll(/\(srfi (?::|srfi-)?(\d+)/g)])
      .map((match) => Number(match[1]))
      .find((srfi) => srfi !== plan.metadata.srfi && !neighbours.includes(srfi));
    if (lacking === undefined || neighbours.push(lacking) > MAX_NEIGHBOURS) break;
  }
  return { failure: failures[0] ?? `the repository has no library that ${scheme.name} can load` };
}

/** Puts each library where the Scheme looks for one of its name. The repository is not touched. */
function stage({ libraries }: Sample, scheme: Scheme, folder: string): ExtraLibraries {
  const files = libraries.map(({ words, standard, text }) => {
    const usual = words.join("/") + (standard === "r7rs" ? ".sld" : ".sls");
    const path = join(folder, scheme.libraryFile?.(words) ?? usual);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${text()}\n`);
    return path;
  });
  return { folders: [folder], files };
}
