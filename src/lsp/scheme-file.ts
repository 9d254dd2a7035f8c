// A Scheme buffer as the features see it: its forms, and what its names mean.
import type { Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Catalog, type Scope, scopeOf } from "../lookup/catalog.js";
import type { Entry } from "../lookup/entry.js";
import { type FileScope, fileScope } from "../lookup/file-scope.js";
import {
  type Cursor,
  cursorAt,
  type Form,
  type Forms,
  nameOf,
  readForms,
} from "../lookup/forms.js";
import { bindingsOf, importSets, modifiedSet } from "../lookup/imports.js";
import { localNames } from "../lookup/locals.js";
import { type Header, readStretches, type Stretches } from "../lookup/stretches.js";
import { countAtMost } from "../read/locator.js";
import { identifierKey } from "../sexp/lexical.js";

/** A place in a Scheme buffer. */
export interface Place extends Cursor {
  buffer: TextDocument;
  offset: number;
  catalog: Catalog;
  scope: Scope;
  inImport: boolean;
  /** Whether the file itself binds a name here. */
  isHidden(name: string): boolean;
}

interface Analysis extends FileScope {
  version: number;
  catalog: Catalog;
  stretches: Stretches;
  /** The stretch that the cursor was last in. */
  recent?: { start: number; forms: Forms; sets: Form[] };
}

const analyses = new WeakMap<TextDocument, Analysis>();

export function placeIn(buffer: TextDocument, position: Position, catalog: Catalog): Place {
  const analysis = analyse(buffer, catalog);
  const offset = buffer.offsetAt(position);
  const { forms, sets } = readAround(buffer, analysis, offset);
  const cursor = cursorAt(forms, offset);
  const inImport = sets.some(({ start, end }) => start <= offset && offset <= end);
  // The names in `(only set name ...)` are those of the set, whatever the file calls them.
  const source = inImport ? cursor.around.map(modifiedSet).find(Boolean) : undefined;
  const scope = source ? scopeOf(bindingsOf(catalog, source)) : analysis.scope;
  const locals = localNames(cursor.around);
  const isHidden = (name: string): boolean =>
    !inImport &&
    (locals.has(name) || (analysis.stretches.defined.has(name) && !analysis.implemented.has(name)));
  return { ...cursor, buffer, offset, catalog, scope, inImport, isHidden };
}

function analyse(buffer: TextDocument, catalog: Catalog): Analysis {
  const known = analyses.get(buffer);
  if (known?.version === buffer.version && known.catalog === catalog) return known;
  const stretches = readStretches(buffer.getText(), known?.stretches);
  const isSame = known?.catalog === catalog && isSameHeader(known.stretches, stretches);
  const { scope, implemented } = isSame ? known : fileScope(catalog, stretches, buffer.uri);
  const analysis = { version: buffer.version, catalog, stretches, scope, implemented };
  analyses.set(buffer, analysis);
  return analysis;
}

function isSameHeader(a: Header, b: Header): boolean {
  const [before, after] = [
    [...a.sets, ...a.names],
    [...b.sets, ...b.names],
  ];
  return (
    a.dialect === b.dialect &&
    before.length === after.length &&
    before.every((form, index) => form === after[index])
  );
}

function readAround(
  buffer: TextDocument,
  analysis: Analysis,
  offset: number,
): { forms: Forms; sets: Form[] } {
  const { extents } = analysis.stretches;
  const { start = 0, end = 0 } =
    extents[countAtMost(extents, offset, (each) => each.start) - 1] ?? {};
  if (analysis.recent?.start !== start) {
    // Spaces in place of all that goes before keep the offsets those of the buffer.
    const forms = readForms(buffer.getText().slice(start, end).padStart(end));
    analysis.recent = { start, forms, sets: importSets(forms) };
  }
  return analysis.recent;
}

/** The definitions that a form names. */
export function meaningOf({ scope, isHidden }: Place, form: Form | undefined): readonly Entry[] {
  const name = nameOf(form);
  return name === undefined || isHidden(name) ? [] : (scope.get(identifierKey(name)) ?? []);
}
