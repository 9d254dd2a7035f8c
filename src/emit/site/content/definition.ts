// A definition: its signatures in a box, and its description below.
import { homeBlocks } from "../../manual/blocks.js";
import { distinct, headingNames, kindLabel } from "../../manual/definitions.js";
import type { DefinitionPart } from "../../manual/manual.js";
import { anchorSpans, type Content, fragment, idAttribute, joined, markup } from "../markup.js";
import { placeLink } from "../pages/labels.js";
import { blocks, headingTag } from "./blocks.js";
import type { Context } from "./context.js";
import { inlines } from "./inline.js";
import { signatureRows } from "./signatures.js";

/** A longer list of libraries is folded away. */
const MOST_LIBRARIES = 3;

export function definition(part: DefinitionPart, outer: Context): Content {
  const parameters = part.signatures.flatMap(({ parameterNames }) => parameterNames);
  const context = { ...outer, local: new Set(parameters) };
  const tag = headingTag(part.depth, context);

  // A name's id stands at the name, and the others at the top.
  const unplaced = new Set(part.anchors);
  const writeName = (name: string): Content => {
    const id = context.document.ids.ofName.get(name);
    if (id === undefined) return markup`<b class="name">${name}</b>`;
    const placed = id === name && unplaced.delete(id) ? id : undefined;
    return markup`<a class="name"${idAttribute(placed)} href="${fragment(id)}">${name}</a>`;
  };
  const kinds = distinct(part.signatures.map(kindLabel));
  const labelsEach = kinds.length > 1 && !part.layout && !part.isInText;
  const rows = signatureRows(part, writeName, labelsEach);
  const kind = !labelsEach && markup`<span class="kind">${kinds.join(", ")}</span>`;

  return markup`<section class="definition">
<div class="head ${part.signatures[0]?.kind}">${anchorSpans([...unplaced])}<${tag} class="unseen">${headingNames(part).join(", ")}</${tag}>
<div class="signatures">${rows}</div>
<div class="remarks">${remarks(part, context)}</div>
<div class="facts">${elsewhere(part, context)} ${kind}</div></div>
<div class="description">${blocks(part.children, context)}</div>
</section>\n`;
}

/** Where it is at home, and the links to other documents that stood in its signatures. */
function remarks(part: DefinitionPart, context: Context): Content {
  const links = part.links
    .filter((link) => link.type === "link" && !link.url.startsWith("#"))
    .map((link) => inlines([link], context));
  const home = blocks(homeBlocks(part), context);
  const libraries = part.libraries?.length ?? 0;
  return [
    libraries > MOST_LIBRARIES
      ? markup`<details><summary>${libraries} libraries</summary>${home}</details>`
      : home,
    links.length > 0 && markup`<p>See ${joined(links, ", ")}.</p>`,
  ];
}

/** The other SRFIs that define its names. For several names, the links are folded away. */
function elsewhere({ mainFor }: DefinitionPart, { site, document }: Context): Content {
  const names = distinct(mainFor);
  const shared = names.flatMap((name) => {
    const places = site.places.get(name)?.filter((place) => place.document !== document) ?? [];
    return places.length > 0 ? { name, places, links: joined(places.map(placeLink), ", ") } : [];
  });
  if (!shared[0]) return undefined;
  if (names.length === 1) return markup`<span class="also">also in ${shared[0].links}</span>`;
  const others = distinct(shared.flatMap(({ places }) => places.map((place) => place.document)));
  const numbers = others.map(({ metadata, manual }) => metadata.srfi ?? manual.label);
  const rows = shared.map(({ name, links }) => markup`<li><code>${name}</code> ${links}</li>`);
  return markup`<details class="also"><summary>also in ${numbers.join(", ")}</summary><ul>${rows}</ul></details>`;
}
