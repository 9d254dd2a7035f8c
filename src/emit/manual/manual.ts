// The page plan: what a manual holds and where, in no particular format.
import type { FoundDefinition } from "../../extract/extraction.js";
import type { Kind, Notation, Role } from "../../model/definition.js";
import type { Metadata } from "../../model/metadata.js";
import type { Block, Code, Heading, Inline, Link } from "../../prose/tree.js";

export interface SignatureLine {
  /** As written: for a family, the template. */
  name: string;
  /** The names that it defines. */
  names: string[];
  text: string;
  /** The text with the subscripts and brackets that the document shows, where it has any. */
  shown?: string;
  parameterNames: string[];
  result: string | null;
  kind: Kind;
  role: Role | null;
  /** The document's own word for the kind. */
  label: string | null;
  note: string | null;
  /** True where an ellipsis below it stands for more of a series. */
  precedesGap?: boolean;
  /** Present where no library binds the name. */
  notation?: Notation;
  /** For a family, how the signature reads for each of `names`. */
  members?: Pick<SignatureLine, "name" | "text" | "result">[];
}

/** Signatures and the description that they share, under one heading. */
export interface DefinitionPart {
  type: "definition";
  depth: number;
  anchors: string[];
  signatures: SignatureLine[];
  /** The signatures as the author laid them out, where that took several lines. */
  layout?: Code;
  /** The heading above the signatures that only names them, and that the definition's replaces. */
  title?: Heading;
  /** The links that stood in the signatures. */
  links: Inline[];
  /** True where the description itself holds the signatures. */
  isInText: boolean;
  /** True where it only repeats forms that a numbered list above it describes. */
  isRepeat?: boolean;
  /** The names whose main description this is. A name may be described more than once. */
  mainFor: string[];
  /** The `group` of those names in the index. */
  group: number;
  /** The index's summary of each name, where the outline was asked for them. */
  summaries?: Map<string, string>;
  /** The one of `anchors` that each member of a family has to itself. */
  memberAnchors?: Map<string, string>;
  /** The libraries that export it, less those that export the whole manual. */
  libraries?: string[];
  /** What each of those exports, where that is not all its names. */
  exportedOnly?: Map<string, string[]>;
  /** The lines that import it, for a page of its own. There are none for notation. */
  imports?: string[];
  children: Block[];
}

export type Part = Block | DefinitionPart;

/** A document in reading order. Its title is depth 1, and is not among the parts. */
export interface Outline {
  metadata: Metadata;
  /** The path of the input. */
  path: string;
  /** The ids that lead to the title. */
  anchors: string[];
  parts: Part[];
  definitions: FoundDefinition[];
  /** True where a spec file has a say in the definitions. */
  hasSpec?: boolean;
  /** True for the text of a spec file that describes no SRFI, which is its author's to publish. */
  isOwnText?: boolean;
}

export interface ManualPage {
  /** From the output folder, without an extension. */
  path: string;
  /** A page for one definition has no title but the definition's heading. */
  title: Heading | undefined;
  parts: Part[];
  /** The copyright and permission notice, and the link to the source. It opens with a heading. */
  notice: Block[];
  navigation: { label: "Previous" | "Up" | "Next"; link: Link }[];
}

export interface Manual {
  /** Such as `SRFI 1`. */
  label: string;
  /** Such as `SRFI 1: List Library`. */
  title: string;
  /** The index of several manuals has none. */
  metadata: Metadata | undefined;
  /** The libraries that export its definitions. */
  libraries: string[];
  /** The line that imports each of them, in the implementation's own words if those were given. */
  imports: string[];
  /** The first is the main page. */
  pages: [ManualPage, ...ManualPage[]];
  /** In an index, the manuals that it lists. */
  members: { path: string; label: string }[];
}

export interface OutputFile {
  /** From the output folder, with `/` between its parts. */
  path: string;
  text: string;
}

export interface WriterSettings {
  fragment?: boolean;
  frontMatter?: boolean;
  manPath?: boolean;
}

/** What the plan must know of a format. */
export type Format = Omit<Writer, "write">;

/** A format. It decides how a manual is written, and nothing about what the manual holds. */
export interface Writer {
  extension: string;
  /** What it has a place of its own for. The plan puts the rest at the head of a page. */
  showsItself?: readonly ("status" | "imports")[];
  /** Where tables take raw HTML, the plan's own summaries are lists. */
  lacksTables?: boolean;
  /** The text of each file, by its path without the extension, which is the writer's unless the file has its own. */
  write(manual: Manual, settings: WriterSettings): (OutputFile & { extension?: string })[];
}
