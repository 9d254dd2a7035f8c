/** Stands for a space at which no line may break. Prose holds no control characters of its own. */
export const GLUE = "\u0001";

export const glued = (value: string): string => value.replaceAll(" ", GLUE);
export const unglued = (value: string): string => value.replaceAll(GLUE, " ");

/** Breaks one line at spaces to fit `width`, but never before a word that fails `mayLead`. */
export function fill(line: string, width: number, mayLead?: (word: string) => boolean): string {
  let result = "";
  let start = 0;
  const breaksAt = (space: number): boolean => {
    const end = line.indexOf(" ", space + 1);
    const word = line.slice(space + 1, end < 0 ? undefined : end);
    return word !== "" && line[space - 1] !== " " && (mayLead?.(word) ?? true);
  };
  while (line.length - start > width) {
    let space = line.lastIndexOf(" ", start + width);
    while (space > start && !breaksAt(space)) space = line.lastIndexOf(" ", space - 1);
    if (space <= start) {
      space = line.indexOf(" ", start + width);
      while (space >= 0 && !breaksAt(space)) space = line.indexOf(" ", space + 1);
      if (space < 0) break;
    }
    result += `${line.slice(start, space)}\n`;
    start = space + 1;
  }
  return unglued(result + line.slice(start));
}
