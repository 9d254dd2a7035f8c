import { MESSAGES } from "./unbound.js";

/** How every script begins. `standardNames` are those that the libraries may define anew. */
export function preamble(dialect: string, standardNames: readonly string[] = []): string {
  return `${dialect.trim()}

(define srfidoc-standard-names '(${standardNames.join(" ")}))
${MESSAGES}`;
}
