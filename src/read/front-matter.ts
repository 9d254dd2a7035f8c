// The metadata that may open a Markdown file: YAML front matter, or pandoc's `% Title` block.
import type { Element } from "hast";
import { h } from "hastscript";
import { endOfComments } from "./format.js";

export interface FrontMatter {
  /** The text without it, and of the same length, so that positions still hold. */
  body: string;
  /** `<title>` and `<meta>` elements that say the same. */
  head: Element[];
}

const YAML_BLOCK = /^---[ \t]*[\r\n]+([\w-]+:[^]*?)^(?:---|\.\.\.)[ \t]*$/my;
const TITLE_BLOCK = /% .*((?:(?:\r\n?|\n)%.*){0,2})/y;
const META_NAMES = new Map([
  ["author", "author"],
  ["authors", "author"],
  ["status", "status"],
  ["srfi", "srfi"],
]);

export function splitFrontMatter(text: string): FrontMatter {
  const start = endOfComments(text);
  YAML_BLOCK.lastIndex = TITLE_BLOCK.lastIndex = start;
  const replace = (length: number, by: string): string =>
    text.slice(0, start) + by + text.slice(start + length);

  const yaml = YAML_BLOCK.exec(text);
  if (yaml) return { body: replace(yaml[0].length, blank(yaml[0])), head: readYaml(yaml[1] ?? "") };

  const block = TITLE_BLOCK.exec(text);
  if (!block) return { body: text, head: [] };
  const [whole, rest = ""] = block;
  const heading = `#${whole.slice(1, whole.length - rest.length)}`;
  const authors = /%(.*)/.exec(rest)?.[1] ?? "";
  return { body: replace(whole.length, heading + blank(rest)), head: [meta("author", authors)] };
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** Reads only what the metadata needs: top-level keys, with a scalar or a list of scalars. */
function readYaml(yaml: string): Element[] {
  let key = "";
  return yaml.split(/[\r\n]+/).flatMap((line) => {
    const field = /^([\w-]+):(.*)/.exec(line);
    key = field?.[1]?.toLowerCase() ?? key;
    const value = (field?.[2] ?? /^ *- (?:name:)?(.*)/.exec(line)?.[1] ?? "").trim();
    const name = META_NAMES.get(key);
    if (/^[>|]?-?$/.test(value)) return [];
    if (key === "title") return [h("title", unquote(value))];
    const items = /^\[(.*)\]$/.exec(value)?.[1]?.split(",") ?? [value];
    return name ? items.map((item) => meta(name, unquote(item.trim()))) : [];
  });
}

function unquote(scalar: string): string {
  if (/^'.*'$/.test(scalar)) return scalar.slice(1, -1).replaceAll("''", "'");
  return /^".*"$/.test(scalar) ? scalar.slice(1, -1).replace(/\\(["\\])/g, "$1") : scalar;
}

function meta(name: string, content: string): Element {
  return h("meta", { name, content });
}
