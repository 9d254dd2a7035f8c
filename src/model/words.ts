/** The words of a list that white space parts. */
export function words(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}
