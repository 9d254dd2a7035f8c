import type { Handler } from "../flow.js";
import { blockquote } from "./blockquote.js";
import { definitionList } from "./definition-list.js";
import { heading } from "./heading.js";
import { image } from "./image.js";
import { link } from "./link.js";
import { list } from "./list.js";
import { math } from "./math.js";
import { preformatted } from "./preformatted.js";
import { quotation } from "./quotation.js";
import { span } from "./span.js";
import { font, italic, small, struck, style } from "./styles.js";
import { table } from "./table.js";
import { variable } from "./variable.js";

/** Any other element adds just its content: on lines of its own, if it is a block. */
const HANDLER_OF_TAGS: [tags: string, handler: Handler][] = [
  ["a", link],
  ["b strong", style("strong")],
  ["blockquote", blockquote],
  ["br", (_, flow) => flow.addBreak()],
  ["cite dfn em i", italic],
  ["code kbd samp tt", style("inlineCode")],
  ["del s strike", struck],
  ["dl", definitionList],
  ["font", font],
  ["h1 h2 h3 h4 h5 h6", heading],
  ["hr", (_, flow) => flow.addBlocks([{ type: "thematicBreak" }])],
  // Their content is source text that only a browser without the feature would show.
  ["iframe noembed noframes", () => undefined],
  ["img", image],
  ["ins", style("insert")],
  ["listing pre xmp", preformatted],
  ["math", math],
  ["dir menu ol ul", list],
  ["q", quotation],
  ["small", small],
  ["span", span],
  ["sub", style("subscript")],
  ["sup", style("superscript")],
  ["table", table],
  ["var", variable],
];

export const HANDLERS = new Map(
  HANDLER_OF_TAGS.flatMap(([tags, handler]) => tags.split(" ").map((tag) => [tag, handler])),
);
