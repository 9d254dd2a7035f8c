// The order and the words of a report on changes, whatever its format.
import type { ApiDiff, Change } from "../model/lookup.js";

/** All that happened to one definition. */
export interface Item extends Pick<Change, "name" | "old" | "new"> {
  messages: string[];
}

export interface Part {
  title: string;
  breaking: boolean;
  items: Item[];
}

type Fate = "removed" | "renamed" | "broken" | "changed" | "added";

const PARTS: { fate: Fate; title: string; breaking: boolean }[] = [
  { fate: "removed", title: "Removed", breaking: true },
  { fate: "renamed", title: "Renamed", breaking: true },
  { fate: "broken", title: "Changed", breaking: true },
  { fate: "changed", title: "Changed, but calls still fit", breaking: false },
  { fate: "added", title: "Added", breaking: false },
];

export function outline({ changes }: ApiDiff): Part[] {
  const items = new Map<string, Item & { fate: Fate }>();
  for (const change of changes) {
    const item = items.get(change.name) ?? { ...change, messages: [], fate: "changed" };
    if (change.message !== null) item.messages.push(change.message);
    if (item.fate === "changed") item.fate = fateOf(change);
    items.set(change.name, item);
  }
  return PARTS.flatMap(({ fate, ...part }) => {
    const own = [...items.values()].filter((item) => item.fate === fate);
    return own.length > 0 ? [{ ...part, items: own }] : [];
  });
}

function fateOf({ type, breaking }: Change): Fate {
  if (type === "added" || type === "removed" || type === "renamed") return type;
  return breaking ? "broken" : "changed";
}

export function partHeading({ title, breaking, items }: Part): string {
  return `${title} (${items.length})${breaking ? ": breaks callers" : ""}`;
}

/** The report in a sentence. */
export function conclusion(parts: readonly Part[]): string {
  const count = (some: readonly Part[]): number =>
    some.reduce((sum, { items }) => sum + items.length, 0);
  const [all, breaking] = [count(parts), count(parts.filter((part) => part.breaking))];
  if (all === 0) return "The API is unchanged.";
  const verdict = breaking > 1 ? `${breaking} break` : `${breaking || "none"} breaks`;
  return `${all} ${all === 1 ? "change" : "changes"} to the API, of which ${verdict} callers.`;
}
