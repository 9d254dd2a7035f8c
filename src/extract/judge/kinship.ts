/** A word must be in this share of the names, and in two at least, to be the library's own. */
const SHARE = 0.1;

/** Tests whether a name has a word that runs through `names`. */
export function kinshipWith(names: ReadonlySet<string>): (name: string) => boolean {
  const fewest = Math.max(2, SHARE * names.size);
  let counts: Map<string, number> | undefined;
  return (name) => {
    const known = (counts ??= countWords(names));
    return wordsOf(name).some((word) => (known.get(word) ?? 0) >= fewest);
  };
}

function countWords(names: ReadonlySet<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names)
    for (const word of wordsOf(name)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

function wordsOf(name: string): string[] {
  return name.split(/[^\p{L}\d]+/u).filter((word) => word.length > 1);
}
