// Names that an entry uses where its own would stand, as after a renaming.
import type { Extraction } from "../../extract/extraction.js";
import { Style } from "../../page/page.js";
import { entryAt } from "../signatures.js";
import { type Mention, nameKey } from "./mentions.js";
import { mentionsByName } from "./vocabulary.js";

/** The like name of the one entry that holds all `mentions` of a name, and does not use its own so. */
export function renamedTo(
  extraction: Extraction,
  mentions: readonly Mention[],
): string | undefined {
  const first = mentions.find(standsForOwnName);
  // A prefix or a slash makes a name of another library, or one for several definitions.
  if (!first?.name.includes("-") || /[:/+]/.test(first.name)) return undefined;
  const owner = entryAt(extraction, first.line.from);
  if (!owner) return undefined;
  const isInside = ({ line }: Mention): boolean =>
    line.from >= owner.body.from && line.from < owner.body.to;
  if (!mentions.every(isInside)) return undefined;
  const isUsed = (own: string): boolean =>
    (mentionsByName(extraction).get(own) ?? []).some(
      (each) => isInside(each) && !each.line.pre === !first.line.pre,
    );
  return owner.signatures
    .flatMap(({ names }) => (names.length === 1 ? names.map(nameKey) : []))
    .find((own) => differsInOneWord(first.name, own) && !isUsed(own));
}

/** Called in an example, or the subject of a sentence. */
export function standsForOwnName({ line, start, end, style }: Mention): boolean {
  if (!(style & Style.code) || style & Style.variable) return false;
  if (line.text[start - 1] === "(") return line.pre !== undefined || start === 1;
  const before = line.text.slice(Math.max(start - 8, 0), start);
  return (
    !line.pre && /(?:^|\. )(?:The )?$/.test(before) && /^ [a-z]/.test(line.text.slice(end, end + 2))
  );
}

/** Whether one word of a name is replaced, lost or added, and the others stay. */
export function differsInOneWord(name: string, other: string): boolean {
  const [ours = [], theirs = []] = [name, other].map(
    (each): string[] => each.match(/[a-z\d]+/g) ?? [],
  );
  const shared = ours.filter((word) => theirs.includes(word)).length;
  return shared > 0 && shared >= Math.max(ours.length, theirs.length) - 1;
}
