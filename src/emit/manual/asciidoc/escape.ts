// AsciiDoc's backslash works only where markup would match, so signs become character references.

const reference = (sign: string): string => `&#${sign.charCodeAt(0)};`;

const SIGNS = [
  // Styles, passthroughs, attributes and macros.
  /[*`^~+[\\]|#(?![a-z\d])|(?<![a-z\d])_|_(?![a-z\d])|\{(?=\w)|\$(?=\$|$)|^\$/,
  // Cross references, index terms and character references.
  /<(?=<|$)|\((?=\()|&(?=#?\w+;|\w*$)/,
  // What would become an arrow, a dash or a sign such as ©.
  /(?<=[-=]|^)>|<(?=[-=])|(?<=[^ ])-(?=-)|-(?=-[^ ]|-$)|(?<!Copyright )\((?=(?:C|R|TM)\))|(?<=<)\.(?=\.\.)/,
  // Beside a backtick, a quotation mark is markup.
  /^["']|["']$/,
];
const escaper = (...more: RegExp[]): ((value: string) => string) => {
  const signs = new RegExp([...SIGNS, ...more].map(({ source }) => source).join("|"), "gi");
  return (value) => value.replace(signs, reference);
};

export const escapeText = escaper();

/** The text of a link, a title or an index term: it may not end early, or hold another link. */
export const escapeLabel = escaper(/[\]=>"@]|(?<=:)\//);

/** Code keeps its dots, hyphens and quotation marks too. */
export const escapeCode = escaper(/[\]=>"@']|(?<=:)\/|\.(?=\.\.)|-(?=-)/);

/** What would make a line a list item, a title, a comment, a delimiter or an admonition. */
const OPENS_BLOCK =
  /^(?:[^\p{L}\p{N}("&*_`<]|<(?!<\w)|(?:\d+|[a-zA-Z])\.\s|[ivxIVX]+\)\s|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):)/u;

/** Lines that stay those of a paragraph. `::` and `;;` would end a term anywhere in them. */
export function guarded(lines: string): string {
  return lines
    .replace(/:(?=:)|;(?=;)/g, "$&{empty}")
    .split("\n")
    .map((line) => (OPENS_BLOCK.test(line) || line === "" ? `{empty}${line}` : line))
    .join("\n");
}

/** Ids start with the manual's name, to stay distinct in a book that includes several. */
export function idOf(page: string, anchor = ""): string {
  const id = [page.split("/")[0], anchor].filter(Boolean).join("-");
  return id
    .replace(/[^a-z\d-]|(?<=-)-|-$/giu, (sign) => `.${sign.codePointAt(0)?.toString(16)}`)
    .replace(/^(?=\d)/, "doc-");
}
