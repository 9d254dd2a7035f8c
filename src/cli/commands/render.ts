import { type Command, Option } from "commander";
import type { OutputFile } from "../../emit/manual/manual.js";
import {
  checkOptions,
  isFragment,
  MANUAL_FORMATS,
  type ManualFormat,
  type RenderOptions,
} from "../../emit/manual/options.js";
import { SrfidocError } from "../../model/error.js";
import { resolveInputs } from "../input/inputs.js";
import { writeOutput } from "../output/output.js";
import { type Product, warnOfLicences, withoutClashes, writeFolder } from "../render/deliver.js";
import { renderManuals } from "../render/manuals.js";
import { joinPages } from "../render/pages.js";
import type { Sources } from "../render/prepare.js";
import { readRequest } from "../render/selection.js";
import { addCacheOption, addJobsOption, type RunSettings } from "../threads/run-jobs.js";

const SHAPES = [
  "reference",
  "split",
  "headingLevel",
  "fragment",
  "frontMatter",
  "manPath",
  "keepStatus",
  "importLine",
  "title",
] as const;

interface Options extends RunSettings, Pick<RenderOptions, (typeof SHAPES)[number]> {
  to: ManualFormat | "html" | "scheme-index";
  output?: string;
  outDir?: string;
  only?: string[];
  library?: string[];
  spec?: string;
}

const EXAMPLES = `
Examples:
  srfidoc render ~/srfi/srfi-1 --to markdown -o lists.md
  srfidoc render ~/srfi --to gfm --front-matter --out-dir docs
  srfidoc render ~/srfi --to html --out-dir site
  srfidoc render ~/srfi/srfi-133 --to texinfo --reference --heading-level 2
  srfidoc render ~/srfi/srfi-1 --to man --split --man-path --out-dir man
  srfidoc render ~/srfi/srfi-1 --to svnwiki --only fold,fold-right
  srfidoc render ~/srfi/srfi-146 --to markdown --library '(srfi 146 hash)'
  srfidoc render ~/srfi --to gfm --import-line '(import :std/{path})' --out-dir docs
  srfidoc render ~/srfi/srfi-69 --to scheme-index`;

export function define(command: Command): void {
  const names = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(/[\s,]+/).filter(Boolean),
  ];
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  command
    .description("write manuals and spec files")
    .argument("[path...]", "documents, spec files, repositories or folders of repositories")
    .addOption(
      new Option("-t, --to <format>", "what to write")
        .choices([...MANUAL_FORMATS, "html", "scheme-index"])
        .default("markdown"),
    )
    .option("-o, --output <file>", "write to a file")
    .addOption(new Option("--out-dir <dir>", "write a file for each document").conflicts("output"))
    .option("--reference", "a summary table and the definitions alone")
    .option("--split", "a page for each definition")
    .option("--only <names>", "keep these definitions, parted by commas (repeatable)", names)
    .option(
      "--library <library>",
      "keep what a library exports: its name, or its file (repeatable)",
      repeated,
    )
    .option("--heading-level <n>", "the level of the title, from 1 to 6", Number)
    .option("--title <text>", "a title in place of the document's own")
    .option(
      "--import-line <line>",
      "your own import line, in which {library}, {path} and {n} are filled in",
    )
    .option("--keep-status", "the Status section as it stands, with its mailing list and history")
    .option("--fragment", "Texinfo to @include in a manual")
    .option("--man-path", "lay man pages out for man -M, with a page for each name")
    .option("--front-matter", "start each Markdown page with YAML metadata")
    .option("--spec <path>", "add the types, subsigs and tags of spec files")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addCacheOption(addJobsOption(command));
}

async function run(paths: string[], options: Options): Promise<void> {
  const { to, outDir } = options;
  if (to === "html") return runHtml(paths, options);
  const shapes = Object.fromEntries(SHAPES.map((name) => [name, options[name]]));
  const settings = to === "scheme-index" ? undefined : { ...shapes, to };
  if (settings) checkOptions(settings);
  else refuseShapes(options, SHAPES);
  const sources = await readSources(paths, options);
  if (outDir === undefined) requireOneStream(sources.inputs.length, settings);

  if (!settings) {
    const { renderSpecFiles } = await import("../render/spec-files.js");
    const products = await renderSpecFiles(sources, outDir !== undefined);
    deliver(outDir === undefined ? products : withoutClashes(products), [], sources, options);
  } else if (outDir === undefined) {
    deliver(await renderManuals(sources, settings, false), [], sources, options);
  } else {
    const manuals = withoutClashes(
      await renderManuals(sources, settings, sources.inputs.length > 1),
    );
    const { followRenamedAnchors } = await import("../render/renamed-anchors.js");
    followRenamedAnchors(manuals.flatMap(({ files }) => files));
    const { renderIndex } = await import("../../emit/manual/index-page.js");
    deliver(manuals, manuals.length > 1 ? [renderIndex(manuals, settings)] : [], sources, options);
  }
}

async function runHtml(paths: string[], options: Options): Promise<void> {
  refuseShapes(options, ["split", "headingLevel", "fragment", "frontMatter", "manPath"]);
  const sources = await readSources(paths, options);
  const isFolder = options.outDir !== undefined;
  if (!isFolder) requireOneStream(sources.inputs.length, undefined);
  const { renderHtml } = await import("../render/site.js");
  const { products, extra } = await renderHtml(sources, options, isFolder);
  deliver(products, extra, sources, options);
}

function refuseShapes(options: Options, shapes: readonly (keyof Options)[]): void {
  const shape = shapes.find((name) => options[name] !== undefined);
  const flag = shape?.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  if (flag) throw new SrfidocError(`--${flag} is for manuals, not for ${options.to}`);
}

async function readSources(
  paths: string[],
  { only, library, spec, title, jobs, cache }: Options,
): Promise<Sources> {
  if (only?.length === 0) throw new SrfidocError("--only needs a name");
  const request = await readRequest(only, library);
  const specs =
    spec === undefined ? undefined : (await import("../input/spec-option.js")).loadSpecs(spec);
  const inputs = resolveInputs(paths);
  if (title !== undefined && inputs.length > 1) {
    throw new SrfidocError(`--title is for one document, not for ${inputs.length}`);
  }
  return { inputs, request, specs, jobs, cache };
}

/** Throws unless all the output can go to one file. */
function requireOneStream(documents: number, settings: RenderOptions | undefined): void {
  if (settings?.split && settings.to !== "texinfo") {
    throw new SrfidocError("--split writes several files: give --out-dir");
  }
  if (settings?.manPath) throw new SrfidocError("--man-path writes several files: give --out-dir");
  const canBeJoined =
    settings &&
    !settings.frontMatter &&
    (["texinfo", "asciidoc"].includes(settings.to) ? isFragment(settings) : settings.to !== "man");
  if (documents > 1 && !canBeJoined) {
    throw new SrfidocError(
      `each of these ${documents} documents needs a file of its own: give --out-dir`,
    );
  }
}

function deliver(
  products: Product[],
  extra: OutputFile[],
  { inputs, request, specs }: Sources,
  { outDir, output }: Options,
): void {
  // With nothing to write, an empty file must not take the place of a whole one.
  if (products.length === 0) return;
  warnOfLicences(products);
  const files = [...products.flatMap((product) => product.files), ...extra];
  const read = [...inputs, ...request.paths, ...(specs?.paths ?? [])];
  if (outDir === undefined) writeOutput(joinPages(files), output, read);
  else writeFolder(files, outDir, read);
}
