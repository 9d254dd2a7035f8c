// A name written once for a whole family: `@vector-ref`, `TAGvector-ref`, `<type>vector-ref`.
import { linesIn } from "../../page/lines.js";
import { type Page, Style } from "../../page/page.js";
import type { EntrySignature } from "../extraction.js";
import { codeWords } from "../recognizers/recognizer.js";

/** No document lists a tenth as many. It bounds the growth of the index. */
const MAX_FAMILY_SIZE = 128;

const PLACEHOLDER = /@|[<⟨]\p{L}+[>⟩]|(?<!\p{Lu})\p{Lu}+(?=\p{Ll}{2}|-\p{Ll}|[?!]?$)/u;
const VALUE = /^[a-z\d][a-z\d-]*$/;
const LIST = /^[a-z\d-]+(?:, (?!or |and )[a-z\d-]+)*(?:,? (?:or|and) [a-z\d-]+)?/;

/** The placeholder in a name: a sign, capitals among small letters, or a part set as a variable. */
export function placeholderOf(
  page: Page,
  { nameSpan, parsed }: EntrySignature,
): string | undefined {
  const [line] = linesIn(page, nameSpan);
  const run = line?.runs.find(
    ({ from, style }) => style & Style.variable && from >= nameSpan.from && from < nameSpan.to,
  );
  const styled = run && line?.text.slice(run.start, run.end).trim();
  if (styled && styled !== parsed.name && parsed.name.includes(styled)) return styled;
  return PLACEHOLDER.exec(parsed.name)?.[0];
}

/** The values that the document lists for a placeholder. Empty where it lists none. */
export function valuesOf(page: Page, placeholder: string, templates: readonly string[]): string[] {
  const listed = valuesInSentence(page, placeholder);
  const values = listed.length >= 2 ? listed : valuesInList(page, placeholder, templates);
  return values.length >= 2 && values.length <= MAX_FAMILY_SIZE ? values : [];
}

/** "For each value of TAG in { s8, u8, … }", or "where @ is one of s8, u8, …". */
function valuesInSentence(page: Page, placeholder: string): string[] {
  const bare = placeholder.replace(/^[<⟨]|[>⟩]$/g, "");
  if (!/^[\p{L}\d@-]+$/u.test(bare)) return [];
  const lead = new RegExp(
    `(?:^|[\\s<⟨])${bare}[>⟩]? (?:in|is|stands for|ranges over|(?:may|can) be|being|[=∈])` +
      `[^.,]{0,40}?[ {](?=[a-z\\d-]+(?:,| or | and ))`,
    "u",
  );
  for (const line of page.lines) {
    const match = line.text.includes(bare) ? lead.exec(line.text) : null;
    if (!match) continue;
    const start = match.index + match[0].length;
    const list = LIST.exec(line.text.slice(start))?.[0] ?? "";
    const isCode = line.runs.some(
      (run) => run.style & Style.code && run.start <= start && start < run.end,
    );
    if (isCode || /\d/.test(list)) return [...new Set(list.split(/,? (?:or |and )?/))];
  }
  return [];
}

/** Lines that each start with one member of a family: "`s8vector`: signed integers …". */
function valuesInList(page: Page, placeholder: string, templates: readonly string[]): string[] {
  const leaders = page.lines.flatMap((line) => {
    const [first] = (line.runs[0]?.style ?? 0) & Style.code && !line.pre ? codeWords(line) : [];
    return first?.start === 0 && /^(?:$|:| [—–-])/.test(line.text.slice(first.end))
      ? first.text
      : [];
  });
  let best: string[] = [];
  for (const template of templates) {
    const at = template.indexOf(placeholder);
    const [before, after] = [template.slice(0, at), template.slice(at + placeholder.length)];
    if (before.length + after.length < 3) continue;
    const values = leaders
      .filter((name) => name.startsWith(before) && name.endsWith(after))
      .map((name) => name.slice(before.length, name.length - after.length))
      .filter((value) => VALUE.test(value));
    if (new Set(values).size > best.length) best = [...new Set(values)];
  }
  return best;
}
