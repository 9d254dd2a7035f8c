// A Scheme buffer as the features see it: its forms, and what its names mean.
import type { Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Catalog, type Scope, scopeOf } from "../lookup/catalog.js";
import type { Entry } from "../lookup/entry.js";
import {
  type Cursor,
  cursorAt,
  type Form,
  type Forms,
  nameOf,
  readForms,
} from "../lookup/forms.js";
import { bindingsOf, importSets, modifiedSet } from "../lookup/imports.js";
import { identifierKey } from "../sexp/lexical.js";

/** A place in a Scheme buffer. */
export interface Place extends Cursor {
  buffer: TextDocument;
  offset: number;
  catalog: Catalog;
  scope: Scope;
  inImport: boolean;
}

interface Analysis {
  version: number;
  catalog: Catalog;
  forms: Forms;
  sets: Form[];
  scope: Scope;
}

const analyses = new WeakMap<TextDocument, Analysis>();

export function placeIn(buffer: TextDocument, position: Position, catalog: Catalog): Place {
  const { forms, sets, scope } = analyse(buffer, catalog);
  const offset = buffer.offsetAt(position);
  const cursor = cursorAt(forms, offset);
  const inImport = sets.some(({ start, end }) => start <= offset && offset <= end);
  // The names in `(only set name ...)` are those of the set, whatever the file calls them.
  const source = inImport ? cursor.around.map(modifiedSet).find(Boolean) : undefined;
  const visible = source ? scopeOf(bindingsOf(catalog, source)) : scope;
  return { ...cursor, buffer, offset, catalog, scope: visible, inImport };
}

function analyse(buffer: TextDocument, catalog: Catalog): Analysis {
  const known = analyses.get(buffer);
  if (known?.version === buffer.version && known.catalog === catalog) return known;
  const forms = readForms(buffer.getText());
  const sets = importSets(forms);
  // A file with no imports is a script or is included in a library, so any SRFI may be in force.
  const scope =
    sets.length > 0 ? scopeOf(sets.flatMap((set) => bindingsOf(catalog, set))) : catalog.everything;
  const analysis = { version: buffer.version, catalog, forms, sets, scope };
  analyses.set(buffer, analysis);
  return analysis;
}

/** The definitions that a form names. */
export function meaningOf({ scope }: Place, form: Form | undefined): readonly Entry[] {
  const name = nameOf(form);
  return name === undefined ? [] : (scope.get(identifierKey(name)) ?? []);
}
