// An example and its prerequisites as one expression, which any environment can evaluate.
import { tokenize } from "../../sexp/tokenize.js";
import type { Runnable } from "../find/find-examples.js";

/** Some documents mean each example to go on from the last, and others to start afresh. */
export const MEMORIES = ["document", "block", "none"] as const;

/** Everything goes into one body, so that procedures see what is defined after them. */
export function programText(
  { example, prerequisites }: Runnable,
  expression: string,
  memory: (typeof MEMORIES)[number],
): string {
  const lines: string[] = [];
  let defined = new Set<string>();
  let depth = 1;
  for (const [index, { kind, code }] of example.dependsOn.entries()) {
    const { defines: names = [], isRemote } = prerequisites[index] ?? {};
    if ((isRemote && memory !== "document") || (kind === "example" && memory === "none")) continue;
    // A body cannot define a name twice.
    if (names.some((name) => defined.has(name))) {
      lines.push("(let ()");
      [defined, depth] = [new Set(), depth + 1];
    }
    for (const name of names) defined.add(name);
    lines.push(kind === "definition" ? code : `(define srfidoc-${index} (begin ${code} #f))`);
  }
  const body = [...lines, `(srfidoc-ready) (let () ${expression})`].join("\n");
  return `(lambda (srfidoc-ready)\n${body}${")".repeat(depth)}`;
}

/** A result as `read` can take it: `#<queue a b>` stands for its elements, and digits end. */
export function expectedText(value: string): string {
  const text = value.replace(/(?<=\d\.\d+)(?:\.{3}|…)/g, "");
  if (!text.includes("#<")) return text;
  return text.replace(/"(?:\\.|[^"\\])*"|#<[^\s>]*|(?<![-=])>/g, (found) => {
    if (found.startsWith('"')) return found;
    return found === ">" ? ")" : "(srfidoc-object";
  });
}

const RESPELLINGS = new Map([
  ["[", "("],
  ["]", ")"],
  ["λ", "lambda"],
]);

/** Without square brackets, `λ` and typographic minus signs, and with the standard's bytevectors. */
export function portable(code: string, isR6rs: boolean): string {
  let text = "";
  let at = 0;
  for (const token of tokenize(code)) {
    const spelled = /^#v?u8\($/.test(token.text)
      ? `#${isR6rs ? "v" : ""}u8(`
      : (RESPELLINGS.get(token.text) ?? token.text);
    text += code.slice(at, token.start);
    text += token.type === "atom" ? spelled.replace(/[−‐‑–]/g, "-") : spelled;
    at = token.end;
  }
  return text;
}
