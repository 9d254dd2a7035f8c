import type { Root } from "hast";
import type { Plugin } from "unified";
import { checkOptions, type RenderOptions } from "../emit/manual/options.js";
import { renderManual } from "../emit/manual/render.js";
import { extractionOf } from "./extraction.js";

export type SrfiRenderOptions = Partial<
  Pick<
    RenderOptions,
    | "to"
    | "reference"
    | "only"
    | "libraries"
    | "headingLevel"
    | "fragment"
    | "frontMatter"
    | "keepStatus"
    | "importLine"
    | "title"
  >
>;

/** The compiler: writes the document as one page of a manual, in Markdown unless `to` says. */
export const srfiRender: Plugin<[SrfiRenderOptions?], Root, string> = function (given = {}) {
  const options = { ...given, to: given.to ?? "markdown", split: false };
  checkOptions(options);
  this.compiler = (tree, file) =>
    renderManual(extractionOf(tree as Root, file), options).files[0].text;
};
