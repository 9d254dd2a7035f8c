// Builds the script and the style sheet that `render --to html` gives to every site.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const SOURCE = "src/emit/site/browser";

/** The packages in the script, whose licences ask that their notices go with each copy. */
const LICENCES = ["node_modules/minisearch/LICENSE.txt", "node_modules/stemmer/license"];

export async function buildSiteAssets(outdir) {
  const notices = LICENCES.map((path) => `${path.split("/")[1]}: ${readFileSync(path, "utf8")}`);
  await build({
    entryPoints: [
      { in: `${SOURCE}/main.ts`, out: "site" },
      { in: `${SOURCE}/style/site.css`, out: "site" },
    ],
    outdir,
    bundle: true,
    format: "iife",
    minify: true,
    // The first with `light-dark()` and popovers.
    target: ["chrome123", "firefox125", "safari17.5"],
    footer: { js: `/*! ${notices.join("\n")}*/` },
    logLevel: "warning",
  });
}
