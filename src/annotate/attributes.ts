// Adds classes and an id to a start tag, and leaves the rest of it as it is written.
import type { Edit } from "../model/finding.js";

export interface Attributes {
  classes: string[];
  id?: string;
  /** `data-` attributes, by the rest of their names. */
  data?: Record<string, string>;
}

const ATTRIBUTE = /\s*([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;

const ENTITIES = new Map([
  ["&", "amp"],
  ["<", "lt"],
  [">", "gt"],
  ['"', "quot"],
]);

export function printAttributes({ classes, id, data = {} }: Attributes): string {
  const all = [
    ["class", classes.join(" ")],
    ["id", id],
    ...Object.entries(data).map(([name, value]) => [`data-${name}`, value]),
  ];
  return all.map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : "")).join("");
}

/** References keep a value whole in any encoding. */
function escape(value: string): string {
  return value.replace(
    /[&<>"]|[^ -~]/gu,
    (found) => `&${ENTITIES.get(found) ?? `#${found.codePointAt(0)}`};`,
  );
}

/** The edits for the start tag whose name ends at `nameEnd` in `text`. */
export function addAttributes(text: string, nameEnd: number, attributes: Attributes): Edit[] {
  const edits: Edit[] = [];
  let end = nameEnd;
  let missing = attributes.classes;
  for (;;) {
    ATTRIBUTE.lastIndex = end;
    const match = ATTRIBUTE.exec(text);
    if (!match) break;
    end = ATTRIBUTE.lastIndex;
    if (match[1]?.toLowerCase() !== "class" || missing.length === 0) continue;
    edits.push(addClasses(match, missing));
    missing = [];
  }
  return [
    ...edits,
    { start: end, end, text: printAttributes({ ...attributes, classes: missing }) },
  ];
}

function addClasses(attribute: RegExpExecArray, classes: string[]): Edit {
  const [, , doubleQuoted, singleQuoted, bare] = attribute;
  const end = attribute.index + attribute[0].length;
  const old = doubleQuoted ?? singleQuoted ?? bare ?? "";
  const added = (old.trim() === "" ? "" : " ") + classes.join(" ");
  if (bare !== undefined) return { start: end - bare.length, end, text: `"${bare}${added}"` };
  if ((doubleQuoted ?? singleQuoted) === undefined) return { start: end, end, text: `="${added}"` };
  return { start: end - 1, end: end - 1, text: added };
}
