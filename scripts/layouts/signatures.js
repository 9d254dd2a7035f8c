// The ways to write one signature.

/** Each gives the name in its style. */
export const NAME_STYLES = {
  code: (format, name) => format.code(name),
  bold: (format, name) => format.bold(name),
  italic: (format, name) => format.italic(name),
  plain: (format, name) => format.text(name),
  capitals: (format, name) => format.text(name.toUpperCase()),
  "triple backticks": (format, name) =>
    format.path === "draft.md" ? `\`\`\`${name}\`\`\`` : format.code(name),
};

function call({ format, nameStyle, parenthesis, italicParameters }, { name, parameters, kind }) {
  const style = (text) => NAME_STYLES[nameStyle](format, text);
  if (kind === "value") return style(name);
  const isInside = parenthesis === "inside" && /code|backticks/.test(nameStyle);
  if (isInside && (!italicParameters || parameters.length === 0))
    return style(`(${[name, ...parameters].join(" ")})`);
  const written = parameters.map(italicParameters ? format.italic : format.text);
  if (isInside) return `${style(`(${name}`)} ${written.join(" ")}${style(")")}`;
  return `(${[style(name), ...written].join(" ")})`;
}

const labelOf = ({ kind }) => (kind === "value" ? "constant" : "procedure");
const capitalized = (word) => word[0].toUpperCase() + word.slice(1);
const after = (layout, entry, text) =>
  call(layout, entry) + (entry.kind === "value" ? "" : layout.format.text(text));

export const NOTATIONS = {
  call,
  result: (layout, entry) => after(layout, entry, ` ${layout.arrow} ${entry.result}`),
  "bare name": ({ format, nameStyle }, { name }) => NAME_STYLES[nameStyle](format, name),
  "name and types"({ format, nameStyle, arrow }, { name, parameters, result, kind }) {
    const types = `${parameters.map(capitalized).join(" ") || "()"} ${arrow} ${capitalized(result || "x")}`;
    return NAME_STYLES[nameStyle](format, name) + (kind === "value" ? "" : ` : ${types}`);
  },
  "types after": (layout, entry) =>
    after(layout, entry, ` ${[...entry.parameters.map((name) => `${name}?`), "→"].join(" ")} any?`),
  "label before": (layout, entry) => `${capitalized(labelOf(entry))}: ${call(layout, entry)}`,
  "label after": (layout, entry) => `${call(layout, entry)} [${labelOf(entry)}]`,
  "two to a line": call,
  "stray character": (layout, entry) => after(layout, entry, layout.stray),
};
