// The tokens of signature notation.

export type TokenKind =
  | "open"
  | "close"
  | "ellipsis"
  | "dot"
  | "bar"
  | "comma"
  | "arrow"
  /** `<a name>`, in any kind of angle brackets. */
  | "variable"
  /** A string, number, character, boolean or quotation mark: the stuff of examples. */
  | "datum"
  | "word";

export interface Token {
  kind: TokenKind;
  /** In plain spelling: `...` for any ellipsis, `-` for any hyphen, nothing invisible. */
  text: string;
  start: number;
  end: number;
}

const INVISIBLE = "\\u00ad\\u200b-\\u200d\\u2060\\ufeff";
const SIGN_ARROWS = "→⇒⟶⟹↦⟼⟾⇨➔";
const DELIMITERS = `\\s()\\[\\]{}",…⋯⟨〈〈${SIGN_ARROWS}`;
const AT_END = `(?=[${DELIMITERS}${INVISIBLE}]|$)`;

/** Code marks that a conversion left in the text: Trac's braces, or an unpaired backtick. */
const LEFTOVER = "\\{{3}|\\}{3}|`(?=\\))";

/** Tried in order, as the groups of one expression. */
const PATTERNS: [TokenKind, string][] = [
  ["open", "#?\\(|[\\[{]"],
  ["close", "[)\\]}]"],
  ["ellipsis", `(?:\\.{3,4}|[…⋯]|\\. \\. \\.|···|\\.\\.${AT_END})`],
  ["dot", `\\.${AT_END}`],
  ["bar", `\\|${AT_END}`],
  ["comma", ",(?=\\s|$)"],
  ["arrow", `[${SIGN_ARROWS}]|(?:[-–—−]{1,3}|={1,3})>(?=[\\s(\\[]|$)`],
  [
    "variable",
    `(?:<(?:\\p{L}|\\.{3} )[^<>()\\[\\]]{0,60}>|[⟨〈〈][^⟨⟩〈〉〈〉]{1,60}[⟩〉〉])(?:[\\p{N}]+|[a-z]\\b)?[*+]?`,
  ],
  [
    "datum",
    `"(?:[^"\\\\]|\\\\.){0,400}"|#\\\\.\\w*|(?:#(?:t|f|true|false)|#[xob][\\da-f]+|[-+±]?\\.?\\d[\\d./e]*)${AT_END}|#?['\`‘’"]|,@?`,
  ],
  ["word", `<\\.\\.\\.>|(?:(?!\\.\\.\\.|\`\\))[^${DELIMITERS}]|,,\\w{1,3},,)+`],
];

const TOKEN = new RegExp(
  `(?:[\\s${INVISIBLE}]|${LEFTOVER})*(?:${PATTERNS.map(([, pattern]) => `(${pattern})`).join("|")}|[^])`,
  "uy",
);
const INVISIBLES = new RegExp(`[${INVISIBLE}]`, "gu");

export function tokenize(text: string, from = 0): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = from;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    let group = 1;
    while (group <= PATTERNS.length && match[group] === undefined) group++;
    const written = match[group];
    const kind = PATTERNS[group - 1]?.[0];
    if (written === undefined || kind === undefined) continue;
    const end = TOKEN.lastIndex;
    tokens.push({ kind, text: plainSpelling(kind, written), start: end - written.length, end });
  }
  return tokens;
}

function plainSpelling(kind: TokenKind, written: string): string {
  if (kind === "ellipsis") return "...";
  if (kind === "variable") written = written.replace(/\s+(?=[>⟩〉〉])/, "").replace(/\s+/g, " ");
  // No identifier has a backslash, so it is an escape left over from Markdown.
  if (kind === "open" || kind === "close") return written;
  if (kind === "word" && written.includes("\\")) written = written.replace(/\\(?=[*_<>])/g, "");
  // Nor has one a comma, so that is a subscript left over from Trac.
  if (kind === "word" && written.includes(",")) written = written.replaceAll(",", "");
  if (!/[^ -~]/.test(written)) return written;
  return written
    .replace(INVISIBLES, "")
    .replace(/[‐-–−]/g, "-")
    .normalize("NFC");
}
