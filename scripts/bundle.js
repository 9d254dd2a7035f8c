// Bundles the command line. Node spends longer resolving hundreds of small modules than srfidoc
// spends on a document, and each command's chunk is loaded only when that command runs.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { buildSiteAssets } from "./site-assets.js";
import { writeWordList } from "./word-list.js";

const OUT = "dist/bin";

const OPTIONS = {
  entryPoints: { srfidoc: "src/cli/main.ts", worker: "src/cli/threads/worker.ts" },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Or esbuild turns each such literal into a call, which builds the expression again every time.
  supported: { "regexp-unicode-property-escapes": true },
  // Less to scan at each start. Names are kept, for profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  logLevel: "warning",
  // Bundled CommonJS packages still require Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module"; const require = bundleRequire(import.meta.url);',
  },
};

/**
 * esbuild makes a chunk for each set of entries that share a module, which comes to dozens for one
 * command, and Node takes a millisecond over each. So an entry that needs any module that matches
 * `needs` imports all of `modules`, and they stay in one piece.
 */
const GROUPS = [
  { needs: /^src\//, modules: ["src/cli/program.ts", "src/cli/commands/show.ts"] },
  { needs: /^src\/read\/(?:source|locator|limits)\./, modules: ["src/cli/threads/run-jobs.ts"] },
  {
    needs: /^src\/(?:page|read\/html)\//,
    modules: ["src/cli/threads/run-jobs.ts", "src/extract/load.ts"],
  },
];

/** The least work that tells which of our modules import which. */
const SURVEY = { write: false, metafile: true, packages: "external", treeShaking: false };

rmSync(OUT, { recursive: true, force: true });
const { entryPoints, outdir, bundle, format } = OPTIONS;
const survey = build({ entryPoints, outdir, bundle, format, ...SURVEY });
const assets = buildSiteAssets(`${OUT}/site`);
// esbuild works in a process of its own meanwhile.
writeWordList();
const { metafile } = await build({ ...OPTIONS, plugins: [importGroups((await survey).metafile)] });
await assets;
chmodSync(`${OUT}/srfidoc.js`, 0o755);
writeFileSync(`${OUT}/THIRD-PARTY-LICENSES.txt`, bundledLicences(Object.keys(metafile.inputs)));

function importGroups({ inputs }) {
  const entries = new Set([
    ...Object.values(OPTIONS.entryPoints),
    ...Object.values(inputs)
      .flatMap(({ imports }) => imports)
      .flatMap(({ path, kind }) => (kind === "dynamic-import" ? path : [])),
  ]);
  const load = ({ path }) => {
    const name = relative(".", path).replaceAll(sep, "/");
    if (!entries.has(name)) return undefined;
    const needed = [...staticClosure(name, inputs)];
    const imports = GROUPS.filter(({ needs }) => needed.some((each) => needs.test(each)))
      .flatMap(({ modules }) => modules)
      .map((module) => `import ${JSON.stringify(resolve(module))};`);
    return { contents: [readFileSync(path, "utf8"), ...imports].join("\n"), loader: "ts" };
  };
  // Each file that matches costs a message to this process and back.
  const filter = new RegExp(`(?:${[...entries].map((name) => basename(name)).join("|")})$`);
  return { name: "import-groups", setup: ({ onLoad }) => onLoad({ filter }, load) };
}

function staticClosure(name, inputs) {
  const closure = new Set([name]);
  for (const each of closure) {
    for (const { path, kind } of inputs[each]?.imports ?? []) {
      if (kind === "import-statement") closure.add(path);
    }
  }
  return closure;
}

function bundledLicences(inputs) {
  const folders = inputs.flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
      const text = file ? readFileSync(`${folder}/${file}`, "utf8") : "";
      return `${name} ${version} (${license})\n\n${text}`;
    })
    .join("\n\n");
}
