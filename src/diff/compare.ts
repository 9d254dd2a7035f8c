// What changed in the API between two documents.
import { isImportable } from "../model/binding.js";
import type { Definition } from "../model/definition.js";
import type { Document } from "../model/document.js";
import { FORMAT_VERSION } from "../model/format-version.js";
import type { ApiDiff, Change, DescriptionChange } from "../model/lookup.js";
import { flatText } from "../prose/flat-text.js";
import { flattenMarkdown } from "../prose/flatten-markdown.js";
import { identifierKey } from "../sexp/lexical.js";
import { labelOf } from "../signature/label.js";
import { libraryEffect } from "./libraries.js";
import { type Effect, parameterEffect } from "./parameters.js";
import { findRenames } from "./renames.js";
import { resultEffect } from "./results.js";

type Pair = [old: Definition, current: Definition];
type TextOf = (definition: Definition) => string;

export function compareDocuments(old: Document, current: Document): ApiDiff {
  const textOf = cachedText();
  const [oldByName, currentByName] = [byName(old), byName(current)];
  const gone = old.definitions.filter(({ name }) => !currentByName.has(identifierKey(name)));
  const fresh = current.definitions.filter(({ name }) => !oldByName.has(identifierKey(name)));
  const renames = findRenames(gone, fresh, textOf);
  const renamed = new Set(renames.values());

  const pairs = current.definitions.flatMap((definition): Pair[] => {
    const before = oldByName.get(identifierKey(definition.name)) ?? renames.get(definition);
    return before ? [[before, definition]] : [];
  });
  const sameSrfi = old.srfi === current.srfi;
  const removed = gone.filter((definition) => !renamed.has(definition));
  const added = fresh.filter((definition) => !renames.has(definition));
  return {
    formatVersion: FORMAT_VERSION,
    old: sideOf(old),
    new: sideOf(current),
    changes: [
      ...removed.map((each) => change("removed", { breaking: true, message: null }, each, null)),
      ...pairs.flatMap((pair) => changesOf(pair, sameSrfi)),
      ...added.map((each) => change("added", { breaking: false, message: null }, null, each)),
    ],
    descriptions: descriptionChanges(pairs, textOf),
  };
}

function byName({ definitions }: Document): Map<string, Definition> {
  return new Map(definitions.map((definition) => [identifierKey(definition.name), definition]));
}

function sideOf({ path, srfi, title, status }: Document): ApiDiff["old"] {
  return { path, srfi, title, status };
}

/** Descriptions are compared as words, since new markup or a moved link changes no meaning. */
function cachedText(): TextOf {
  const texts = new Map<string, string>();
  return ({ description }) => {
    const text = texts.get(description) ?? flatText(flattenMarkdown(description));
    texts.set(description, text);
    return text;
  };
}

function changesOf([old, current]: Pair, sameSrfi: boolean): Change[] {
  const was = (before: string, after: string, message: string): Effect | undefined =>
    identifierKey(before) === identifierKey(after) ? undefined : { breaking: true, message };
  // Notation is neither a procedure nor syntax, whichever it is set like.
  const isBound = isImportable(old) && isImportable(current);
  const effects: [Change["type"], Effect | undefined][] = [
    ["renamed", was(old.name, current.name, `likely renamed from ${old.name}`)],
    ["library", libraryEffect(old, current, sameSrfi)],
    [
      "kind",
      isBound
        ? was(old.kind, current.kind, `changed from ${old.kind} to ${current.kind}`)
        : undefined,
    ],
    ["parameters", parameterEffect(old, current)],
    ["results", resultEffect(old, current, sameSrfi)],
  ];
  return effects.flatMap(([type, effect]) => (effect ? [change(type, effect, old, current)] : []));
}

function change(
  type: Change["type"],
  effect: Effect,
  old: Definition | null,
  current: Definition | null,
): Change {
  const labels = (definition: Definition | null): string[] =>
    definition?.signatures.map(labelOf) ?? [];
  const name = (current ?? old)?.name ?? "";
  return { type, name, ...effect, old: labels(old), new: labels(current) };
}

function descriptionChanges(pairs: readonly Pair[], textOf: TextOf): DescriptionChange[] {
  const changes = new Map<string, DescriptionChange>();
  for (const [old, current] of pairs) {
    const [before, after] = [textOf(old), textOf(current)];
    if (before.replaceAll(" ", "") === after.replaceAll(" ", "")) continue;
    const key = `${before}\n${after}`;
    const shared = changes.get(key) ?? { names: [], old: before, new: after };
    shared.names.push(current.name);
    changes.set(key, shared);
  }
  return [...changes.values()];
}
