// What the extractor learns of a page. The index, the manuals and the lint rules all start here.
import type { Definition, Evidence, Kind, Notation, Role } from "../model/definition.js";
import type { Diagnostic } from "../model/document.js";
import type { Metadata } from "../model/metadata.js";
import type { Page, Span } from "../page/page.js";
import type { Section } from "../page/sections.js";
import type { ParsedSignature } from "../signature/parse.js";

/** One signature, where it stands on the page. */
export interface EntrySignature {
  /** As it is written: for a family, the template. `parsed.faults` holds its broken brackets. */
  parsed: ParsedSignature;
  /** The names that it defines: one, or all the members of a family. */
  names: string[];
  kind: Kind;
  role: Role | null;
  /** The document's own word for the kind, such as `library syntax`. */
  label: string | null;
  /** Any other words in the entry's head that go with it, such as `[R5RS]`. */
  note: string | null;
  /** From the opening parenthesis, or the name, to the end of the parameters. */
  span: Span;
  nameSpan: Span;
  /** Its description, where that is not the entry's body: its row of a table, or text nearby. */
  description?: Span;
  evidence: Evidence;
  /** Set where an ellipsis below it stands for more of a series. */
  precedesGap?: boolean;
  /** Set where it is of a little language, and binds nothing. */
  notation?: Notation;
  /** Set where an implementation may leave it out. */
  optional?: boolean;
  /** The libraries that export it as this entry describes it. */
  libraries?: string[];
}

/** A line that is set like a signature, but that defines nothing. */
export interface Aside {
  reason: "callback" | "returned" | "parameter" | "library" | "heading" | "rewriting" | "use";
  parsed: ParsedSignature;
  span: Span;
  /** The definition that it tells of. */
  of: string | null;
}

/** Signatures and the description that they share. Entries are in order and never overlap. */
export interface Entry {
  signatures: EntrySignature[];
  /**
   * The text that a manual replaces with the entry's heading: signatures, results, labels and
   * notes, and a heading that only names them. Empty where the signatures are part of a sentence,
   * a table or a grammar; they then lie inside `body`.
   */
  head: Span;
  /** The description. It starts where `head` ends. */
  body: Span;
  /** The heading just above the signatures, or holding them, where it names a definition. */
  section: Section | undefined;
}

/** A definition but for its prose, which is costly to make and which lint has no use for. */
export type FoundDefinition = Omit<Definition, "description" | "summary" | "url">;

/** Why a line that looks like a signature was taken or refused. */
export interface Verdict {
  from: number;
  text: string;
  taken: boolean;
  reasons: Reason[];
}

export interface Reason {
  text: string;
  /** What it adds to the score. It is 0 where the reason settles the matter alone. */
  weight: number;
}

/** Where the metadata stands on the page. */
export interface MetadataPlaces {
  authors: Span[];
  /** The word `draft`, `final` or `withdrawn`. */
  status: Span | undefined;
  revisions: Span[];
  /** These two leave out their heading. */
  abstract: Span | undefined;
  copyright: Span | undefined;
}

export interface Extraction {
  page: Page;
  sections: Section[];
  metadata: Metadata;
  places: MetadataPlaces;
  entries: Entry[];
  /** A definition's `group` is the index in `entries` of the entry that describes it. */
  definitions: FoundDefinition[];
  diagnostics: Diagnostic[];
  verdicts: Verdict[];
  asides: Aside[];
}
