// Bundles the command line. Node spends longer resolving hundreds of small modules than srfidoc
// spends on a document, and each command's chunk is loaded only when that command runs.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUT = "dist/bin";

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { srfidoc: "src/cli/main.ts", worker: "src/cli/worker.ts" },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
  // Bundled CommonJS packages still require Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module"; const require = bundleRequire(import.meta.url);',
  },
});
chmodSync(`${OUT}/srfidoc.js`, 0o755);
writeFileSync(`${OUT}/THIRD-PARTY-LICENSES.txt`, bundledLicences(Object.keys(metafile.inputs)));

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
