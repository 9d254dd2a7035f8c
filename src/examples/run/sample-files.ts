// The library definitions of a repository, each made whole so that it can be loaded from anywhere.
import { dirname, join } from "node:path";
import { nameWords } from "../../ports/srfi-name.js";
import type { Source } from "../../read/source.js";
import type { LoadSource } from "../../spec/scheme-file.js";
import { eachList, type Form, headOf, type List, readForms } from "../forms.js";

export interface SampleLibrary {
  name: string;
  words: string[];
  standard: "r7rs" | "r6rs";
  source: Source;
  /** Its definition alone, with the files that it includes in place. */
  text(): string;
}

const STANDARDS = new Map<string | undefined, SampleLibrary["standard"]>([
  ["define-library", "r7rs"],
  ["library", "r6rs"],
]);

/** Files may include each other without end. */
const MAX_INCLUDES = 200;

export function librariesIn(source: Source, load: LoadSource): SampleLibrary[] {
  if (!/^\s*\((?:define-)?library\s/m.test(source.text)) return [];
  return readForms(source.text).forms.flatMap((form) => {
    const standard = STANDARDS.get(headOf(form));
    const words = form.type === "list" ? wordsOf(form.items[1], source.text) : [];
    // The words become a path.
    if (!standard || words.length === 0 || words.some((word) => /^\.|[/\\]/.test(word))) return [];
    const own = { ...source, text: source.text.slice(form.start, form.end) };
    const text = (): string => withIncludes(own, load, { left: MAX_INCLUDES });
    return { name: `(${words.join(" ")})`, words, standard, source, text };
  });
}

/** Every list in its `import` declarations, which takes in the names of the libraries. */
export function importedNames(text: string): string[] {
  const names: string[] = [];
  eachList(readForms(text).forms, (list) => {
    if (headOf(list) !== "import") return;
    eachList(list.items, (set) => names.push(`(${wordsOf(set, text).join(" ")})`));
  });
  return names;
}

function wordsOf(form: Form | undefined, text: string): string[] {
  return form?.type === "list" ? nameWords(text.slice(form.start, form.end)) : [];
}

function withIncludes(source: Source, load: LoadSource, budget: { left: number }): string {
  const includes: List[] = [];
  eachList(readForms(source.text).forms, (list) => {
    const isInclude = /^include(?:-ci|-library-declarations|\/resolve)?$/.test(headOf(list) ?? "");
    if (isInclude && list.prefix === "") includes.push(list);
  });
  return includes.reduceRight((text, list) => {
    const head = headOf(list);
    const files = list.items
      .flatMap((item) => (item.type === "string" ? item.text.slice(1, -1) : []))
      .map((name) => budget.left-- > 0 && findIncluded(name, source, load));
    const found = files.flatMap((file) => (file ? withIncludes(file, load, budget) : []));
    // A clause for another Scheme may name a file that is not here.
    if (found.length === 0 || found.length < files.length) return text;
    const code = `${found.join("\n")}\n`;
    const body = head === "include-ci" ? `#!fold-case\n${code}#!no-fold-case\n` : code;
    const whole = head === "include-library-declarations" ? body : `(begin\n${body})`;
    return text.slice(0, list.start) + whole + text.slice(list.end);
  }, source.text);
}

/** Most Schemes look beside the file; some look from a folder above it. */
function findIncluded(name: string, { path }: Source, load: LoadSource): Source | undefined {
  const at = (...up: string[]): Source | undefined => load(join(dirname(path), ...up, name));
  return at() ?? at("..") ?? at("..", "..");
}
