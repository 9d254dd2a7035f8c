/** Where SRFI `number` is published. */
export function srfiUrl(number: number): string {
  return `https://srfi.schemers.org/srfi-${number}/srfi-${number}.html`;
}
