// The text that a family shares, as it reads for one member.
import type { Family } from "../../model/definition.js";

/** Addresses stay as they are. */
const ADDRESS = /(\]\((?:\\.|[^()\s]|\([^()\s]*\))*\)|<https?:[^>]*>|\bhttps?:\S+|\w@\w+\.\w+)/;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Gives a function that rewrites plain text or Markdown. */
export function memberText({ placeholder, value }: Family): (text: string) => string {
  const pattern = new RegExp(`(\\b[Aa]n? [*\`]?)?(?:${sourceOf(placeholder)})`, "gu");
  const replace = (_: string, article: string | undefined): string =>
    (article?.replace(/n? /, takesAn(value) ? "n " : " ") ?? "") + value;
  return (text) =>
    text
      .split(ADDRESS)
      .map((part, index) => (index % 2 === 1 ? part : part.replace(pattern, replace)))
      .join("");
}

function sourceOf(placeholder: string): string {
  // A word in small letters is replaced only where it is whole, and is not the verb of `x-set!`.
  if (/^[a-z][a-z\d-]*$/.test(placeholder))
    return `(?<![a-z\\d])${placeholder}(?=s?(?![a-z!]))|(?<![a-z\\d-])${placeholder}(?=!)`;
  // Markdown's own asterisks mark emphasis, and one in code stands before a hyphen.
  if (placeholder === "*") return "\\\\\\*|(?<=^|[ `(])\\*(?=[-=])";
  if (placeholder === "@") return "(?<!,)@";
  return `\\\\?(?<!\\p{Lu})${escaped(placeholder)}(?!\\p{Lu})`;
}

/** A tag such as `s8` is read letter by letter. */
function takesAn(word: string): boolean {
  return /^(?:[aefhilmnorsx]\d|[aeio])/.test(word);
}
