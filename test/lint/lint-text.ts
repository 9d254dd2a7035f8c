import { lint } from "../../src/lint/lint.js";
import { applyEdits } from "../../src/read/edits.js";
import { sourceFromText } from "../../src/read/source.js";
import { extractText } from "../helpers.js";

/** The findings of one rule, or of all, for a text and the files beside it. */
export async function lintText(
  text,
  { rule = undefined, files = undefined, path = "draft.html", ...options } = {},
) {
  const sources = Object.entries(files ?? {}).map(([name, content]) =>
    sourceFromText(content, name),
  );
  const repository = files && {
    exists: (name) => Object.hasOwn(files, name),
    sources: (pattern) => sources.filter((source) => pattern.test(source.path)),
    load: (name) => sources.find((source) => source.path === name),
  };
  const findings = lint(await extractText(text, path), { repository, ...options });
  return findings.filter((finding) => rule === undefined || finding.rule === rule);
}

/** `text` with « and » around the place of each finding. */
export function marked(text, findings) {
  const lines = text.split(/(?<=\n)/);
  const mark = (line, column, sign) => {
    const start = lines.slice(0, line - 1).join("").length + column - 1;
    return { start, end: start, text: sign };
  };
  const marks = findings.flatMap(({ line, column, endLine, endColumn }) => [
    mark(line, column, "«"),
    mark(endLine, endColumn, "»"),
  ]);
  return applyEdits(text, marks);
}
