// The widths of a table's columns on a page of fixed-width text.

/** A column this narrow is not wrapped while the others have room. */
const NARROW = 16;

const sum = (numbers: readonly number[]): number => numbers.reduce((all, each) => all + each, 0);

/** As in a browser, each column has room for its longest word, and shares the rest by its need. */
export function columnWidths(rows: readonly (readonly string[])[], available: number): number[] {
  const longest = (separator: RegExp): number[] =>
    (rows[0] ?? []).map((_, column) =>
      rows
        .flatMap((row) => (row[column] ?? "").split(separator))
        .reduce((most, { length }) => Math.max(most, length), 1),
    );
  const full = longest(/\n/);
  if (sum(full) <= available) return full;

  const words = longest(/\s/);
  const unwrapped = words.map((word, at) => ((full[at] ?? 0) <= NARROW ? (full[at] ?? 0) : word));
  const least = sum(unwrapped) <= available ? unwrapped : words;
  const share = Math.max(available - sum(least), 0) / (sum(full) - sum(least) || 1);
  return least.map((width, at) => width + Math.floor(((full[at] ?? 0) - width) * share));
}
