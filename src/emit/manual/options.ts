import { SrfidocError } from "../../model/error.js";

export const MANUAL_FORMATS = ["markdown", "gfm", "texinfo", "svnwiki", "man", "asciidoc"] as const;

export type ManualFormat = (typeof MANUAL_FORMATS)[number];

export interface RenderOptions {
  to: ManualFormat;
  /** A summary table and the definitions, without the rest of the document. */
  reference?: boolean;
  /** A page for each definition. */
  split?: boolean;
  /** Keep only the definitions of these names. */
  only?: readonly string[];
  /** Keep only the definitions of these libraries, such as `(srfi 146 hash)`. */
  libraries?: readonly string[];
  /** The level of the title, from 1. */
  headingLevel?: number;
  /** Texinfo to `@include`. A heading level above 1 implies it. */
  fragment?: boolean;
  /** YAML front matter, for Markdown. */
  frontMatter?: boolean;
  /** For man: a folder that `man -M` can search, with a page for each name. */
  manPath?: boolean;
  /** The document's Status section as it stands, in place of one line and a closing history. */
  keepStatus?: boolean;
  /** An implementation's own import line, in which `{library}`, `{path}` and `{n}` are filled in. */
  importLine?: string;
  /** In place of the document's own title. */
  title?: string;
  /** The numbers of the SRFIs that are rendered into the same folder, and can be linked to. */
  siblings?: readonly number[];
}

/** What decides the pages of a manual, in any format. */
export type PlanOptions = Partial<RenderOptions>;

const MAX_HEADING_LEVEL = 6;

/** The options that only some formats have. */
const FORMATS_OF_OPTION: [option: keyof RenderOptions, name: string, formats: ManualFormat[]][] = [
  ["frontMatter", "front matter", ["markdown", "gfm"]],
  ["fragment", "a fragment", ["texinfo"]],
  ["manPath", "a man path", ["man"]],
];

export function checkOptions(options: RenderOptions): void {
  const { to, headingLevel = 1 } = options;
  if (!MANUAL_FORMATS.includes(to)) {
    throw new SrfidocError(`unknown format ${to}: expected ${MANUAL_FORMATS.join(", ")}`);
  }
  if (!Number.isInteger(headingLevel) || headingLevel < 1 || headingLevel > MAX_HEADING_LEVEL) {
    throw new SrfidocError(`the heading level must be a number from 1 to ${MAX_HEADING_LEVEL}`);
  }
  for (const [option, name, formats] of FORMATS_OF_OPTION) {
    if (options[option] && !formats.includes(to)) {
      throw new SrfidocError(`${name} is for ${formats.join(" and ")}, not for ${to}`);
    }
  }
}

/** True where a page gives a definition in one line. */
export function showsSummaries({ reference, split }: PlanOptions): boolean {
  return reference === true || split === true;
}

export function isFragment({ fragment, headingLevel = 1 }: RenderOptions): boolean {
  return fragment === true || headingLevel > 1;
}
