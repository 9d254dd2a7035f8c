// Authors write `<body>` and `<exact integer>` for syntactic variables, which Markdown takes for tags.
import type { Nodes } from "hast";

/** A code point that Unicode keeps for a program's own use. It stands for `<` during the parse. */
const STAND_IN = "\ufdd0";

/** A start tag with no value of an attribute, which is neither escaped nor a link's address. */
const BARE_TAG = /(?<!\\|\]\(|\]: )<([a-z][a-z\d-]{0,40})(?: [\w -]{0,60})?>/gi;
const END_TAG = /<\/([a-z][a-z\d-]{0,40})\s*>/gi;
/** Elements that are written with no end tag, by right or by a slip. */
const UNENDED =
  /^(?:html|br|wbr|hr|p|div|pre|code|tt|em|strong|su[bp]|h[1-6]|[uod]l|li|d[td]|t[rdh]|thead|tbody)$/;

/** `text`, of the same length, in which a tag that nothing ends is no tag. */
export function hideVariables(text: string): string {
  const ended = new Set([...text.matchAll(END_TAG)].map(([, name]) => name?.toLowerCase()));
  return text.replace(BARE_TAG, (tag, written: string) => {
    const name = written.toLowerCase();
    const opensPage = name === "body" && ended.has("head");
    return ended.has(name) || UNENDED.test(name) || opensPage ? tag : STAND_IN + tag.slice(1);
  });
}

export function restoreVariables(node: Nodes): void {
  if ("value" in node) node.value = node.value.replaceAll(STAND_IN, "<");
  if ("children" in node) node.children.forEach(restoreVariables);
  if (node.type !== "element") return;
  for (const [name, value] of Object.entries(node.properties)) {
    if (typeof value === "string") node.properties[name] = value.replaceAll(STAND_IN, "<");
  }
}
