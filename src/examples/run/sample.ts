// Which of a repository's libraries are the sample implementation. Their names vary.
import { basename } from "node:path";
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import { isStandardName } from "../../model/standard-names.js";
import { readLibraries } from "../../ports/read-libraries.js";
import { srfiNameOf } from "../../ports/srfi-name.js";
import type { Source } from "../../read/source.js";
import type { LoadSource } from "../../spec/scheme-file.js";
import type { Plan } from "./plan.js";
import { importedNames, librariesIn, type SampleLibrary } from "./sample-files.js";

export interface Sample {
  /** The libraries to import, the main one first. */
  roots: SampleLibrary[];
  /** Those and all that they need from the repository, each after its imports. */
  libraries: SampleLibrary[];
}

const MAX_CANDIDATES = 3;

/** The ways to load the sample implementation, the likeliest first. `lent` files only supply imports. */
export function findSamples(
  plan: Plan,
  sources: Record<"own" | "lent", readonly Source[]>,
  load: LoadSource,
  scheme: string,
): Sample[] {
  const names = new Set([...plan.required, ...plan.optional]);
  const allExportsOf = once(({ source, text }: SampleLibrary) =>
    readLibraries({ ...source, text: text() }, load).libraries.flatMap(({ exports }) =>
      exports.map(({ name }) => name),
    ),
  );
  const exportsOf = once((library: SampleLibrary) =>
    allExportsOf(library).filter((name) => names.has(name)),
  );
  const numberOf = ({ name }: SampleLibrary): number | undefined => srfiNameOf(name)?.srfi;
  const isOwn = (library: SampleLibrary): boolean => numberOf(library) === plan.metadata.srfi;
  const isOtherSrfi = (library: SampleLibrary): boolean =>
    numberOf(library) !== undefined && !isOwn(library) && plan.metadata.srfi !== null;
  const read = (files: readonly Source[]): SampleLibrary[] =>
    files
      .flatMap((source) => librariesIn(source, load))
      .sort((a, b) => fitness(b, scheme) - fitness(a, scheme));
  const [all, lent] = [read(sources.own), read(sources.lent)];
  const merit = (library: SampleLibrary): number =>
    exportsOf(library).length + (isOwn(library) ? names.size / 2 + 1 / library.words.length : 0);
  const candidates = all
    .filter((library) => !isOtherSrfi(library) && !/\btests?\b/.test(library.name))
    .filter((library) =>
      isOwn(library)
        ? exportsOf(library).length > 0 || names.size === 0
        : exportsOf(library).length > allExportsOf(library).length / 3,
    )
    .sort((a, b) => merit(b) - merit(a));

  return [...groupBy(candidates, ({ standard }) => standard).values()].flatMap((kin) =>
    kin.slice(0, MAX_CANDIDATES).flatMap((main) => {
      // A part of the whole would seem to lack most names.
      if (main !== kin[0] && exportsOf(main).length < exportsOf(kin[0]).length * 0.9) return [];
      const roots = [main];
      for (const part of all.filter((each) => isOwn(each) && each.standard === main.standard)) {
        const covered = new Set(roots.flatMap(exportsOf));
        const isNew = roots.every(({ name }) => name !== part.name);
        const redefines = allExportsOf(part).length > 0 && allExportsOf(part).every(isStandardName);
        if (isNew && (redefines || exportsOf(part).some((name) => !covered.has(name))))
          roots.push(part);
      }
      const pool = [
        ...roots,
        ...[...all, ...lent].filter(({ standard }) => standard === main.standard),
      ];
      const whole = withImports(roots, pool);
      // The Scheme's own copy of another SRFI is likelier to load there than the repository's.
      const lean = withImports(
        roots,
        pool.filter((library) => !isOtherSrfi(library)),
      );
      return (lean.length < whole.length ? [lean, whole] : [whole]).map((libraries) => ({
        roots,
        libraries,
      }));
    }),
  );
}

/** A file such as `x.chezscheme.sls` is for one Scheme, and contributions are not the sample. */
function fitness({ source: { path } }: SampleLibrary, scheme: string): number {
  const variant = /\.([a-z][\w-]+)\.sl[sd]$/.exec(basename(path))?.[1];
  const isAside = /\b(?:contrib|old)\b/.test(path);
  return (variant ? (variant.startsWith(scheme) ? 1 : -2) : 0) - (isAside ? 1 : 0);
}

function withImports(roots: SampleLibrary[], pool: SampleLibrary[]): SampleLibrary[] {
  const seen = new Set<string>();
  const visit = (name: string): SampleLibrary[] => {
    const library = !seen.has(name) && pool.find((each) => each.name === name);
    seen.add(name);
    return library ? [...importedNames(library.text()).flatMap(visit), library] : [];
  };
  return roots.flatMap(({ name }) => visit(name));
}
