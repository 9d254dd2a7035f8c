// What the HTML standard says of tags.
import { words } from "../../model/words.js";

export const VOID_TAGS = words(`
  area base basefont br col embed frame hr img input isindex link meta param source track wbr`);

/** Their content is text, whatever it looks like. */
export const RAW_TEXT_TAGS = words("script style textarea title xmp");

/** Inside these, tags are XML: any name will do, and `/>` closes an element. */
export const FOREIGN_TAGS = words("math svg");

export const OPTIONAL_END_TAGS = words(`
  body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr`);

/** A start tag on the left ends the open elements on the right. */
export const ENDED_BY_START_TAG = new Map([
  ["a", words("a")],
  ["p", words("p")],
  ["li", words("li")],
  ["dt", words("dt dd")],
  ["dd", words("dt dd")],
  ["td", words("td th")],
  ["th", words("td th")],
  ["tr", words("tr")],
]);

export const KNOWN_TAGS = new Set([
  ...VOID_TAGS,
  ...RAW_TEXT_TAGS,
  ...FOREIGN_TAGS,
  ...OPTIONAL_END_TAGS,
  ...words(`
    a abbr acronym address article aside audio b bdi bdo big blockquote button canvas center cite
    code data datalist del details dfn dialog dir div dl em fieldset figcaption figure font footer
    form frameset h1 h2 h3 h4 h5 h6 header hgroup i iframe ins kbd label legend listing main map
    mark menu meter nav nobr noframes noscript object ol output picture pre progress q ruby s samp
    search section select slot small span strike strong sub summary sup table template time tt u
    ul var video`),
]);
