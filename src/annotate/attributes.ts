// Adds classes and an id to a start tag, and leaves the rest of it as it is written.
import type { Edit } from "../model/finding.js";

export interface Attributes {
  classes: string[];
  id?: string;
}

const ATTRIBUTE = /\s*([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;

const ENTITIES = new Map([
  ["&", "amp"],
  ["<", "lt"],
  [">", "gt"],
  ['"', "quot"],
]);

export function printAttributes({ classes, id }: Attributes): string {
  // References keep the id whole in any encoding.
  const escaped = id?.replace(
    /[&<>"]|[^ -~]/gu,
    (found) => `&${ENTITIES.get(found) ?? `#${found.codePointAt(0)}`};`,
  );
  const classList = classes.length > 0 ? ` class="${classes.join(" ")}"` : "";
  return classList + (escaped === undefined ? "" : ` id="${escaped}"`);
}

/** The edits for the start tag whose name ends at `nameEnd` in `text`. */
export function addAttributes(text: string, nameEnd: number, { classes, id }: Attributes): Edit[] {
  const edits: Edit[] = [];
  let end = nameEnd;
  let missing = classes;
  for (;;) {
    ATTRIBUTE.lastIndex = end;
    const match = ATTRIBUTE.exec(text);
    if (!match) break;
    end = ATTRIBUTE.lastIndex;
    if (match[1]?.toLowerCase() !== "class" || missing.length === 0) continue;
    edits.push(addClasses(match, missing));
    missing = [];
  }
  return [...edits, { start: end, end, text: printAttributes({ classes: missing, id }) }];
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
