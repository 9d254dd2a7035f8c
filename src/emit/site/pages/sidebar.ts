// A document's sections in order, and its names by kind and alphabet.
import { groupBy } from "../../../model/group-by.js";
import { textOf } from "../../../prose/nodes.js";
import type { Heading } from "../../../prose/tree.js";
import { isDefinition } from "../../manual/definitions.js";
import type { SignatureLine } from "../../manual/manual.js";
import type { Context } from "../content/context.js";
import { unlinked } from "../content/inline.js";
import { type Content, fragment, markup } from "../markup.js";
import { byName } from "../site.js";

const DEEPEST_SECTION = 4;

const GROUPS = {
  syntax: "Syntax",
  procedure: "Procedures",
  value: "Variables",
  notation: "Notation",
};

export function sidebar(context: Context): Content {
  const { manual } = context.document;
  return markup`<a class="top" href="#">${manual.title}</a>
${group("Sections", sections(context))}${names(context)}`;
}

function group(title: Content, list: Content): Content {
  return markup`<details open><summary>${title}</summary>${list}</details>\n`;
}

function sections(context: Context): Content {
  const [{ parts, notice }] = context.document.manual.pages;
  const items = [...parts, ...notice]
    .filter((part): part is Heading => part.type === "heading")
    .filter(({ depth, children }) => depth <= DEEPEST_SECTION && textOf(children).trim() !== "")
    .map(
      ({ depth, anchors, children }) =>
        markup`<li class="depth-${depth}"><a href="${fragment(anchors[0] ?? "")}">${unlinked(children, context)}</a></li>\n`,
    );
  return markup`<ul class="sections">${items}</ul>`;
}

function names({ document: { manual, ids } }: Context): Content {
  // A family is listed once, by its template, and leads to its first member.
  const listed = new Map<string, SignatureLine>();
  for (const { signatures, mainFor } of manual.pages[0].parts.filter(isDefinition)) {
    const main = new Set(mainFor);
    for (const signature of signatures) {
      if (signature.names.some((name) => main.has(name))) listed.set(signature.name, signature);
    }
  }
  const groups = groupBy(listed.values(), ({ kind, notation }) => (notation ? "notation" : kind));
  return Object.entries(GROUPS).map(([key, title]) => {
    const items = groups
      .get(key as keyof typeof GROUPS)
      ?.sort((a, b) => byName(a.name, b.name))
      .map(({ name, names }) => {
        const url = fragment(ids.ofName.get(names[0] ?? name) ?? "");
        return markup`<li><a href="${url}">${name}</a></li>\n`;
      });
    return items && group(title, markup`<ul class="names">${items}</ul>`);
  });
}
