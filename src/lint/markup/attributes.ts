// The attributes of a tag, as they are written.
import { words } from "../../model/words.js";
import { quote } from "../rule.js";
import type { Tag } from "./tags.js";

/** Those of any element, in HTML of any age, with RDFa and microdata. */
export const KNOWN_ATTRIBUTES = words(`
  abbr about accept accept-charset accesskey action align alink allow allowfullscreen alt archive as
  async autocomplete autofocus autoplay axis background bgcolor border bordercolor cellpadding
  cellspacing char charoff charset checked cite class classid clear code codebase color cols colspan
  compact content contenteditable controls coords crossorigin data datatype datetime decoding default
  defer dir disabled download draggable enctype face fetchpriority for form frame frameborder headers
  height hidden high href hreflang hspace http-equiv id inert integrity is ismap itemid itemprop
  itemref itemscope itemtype kind label lang language link list loading longdesc loop low
  marginheight marginwidth max maxlength media method min multiple muted name nohref nomodule nonce
  noresize noshade nowrap open optimum pattern placeholder popover poster prefix preload profile
  property readonly referrerpolicy rel required resource rev reversed role rows rowspan rules sandbox
  scheme scope scoped scrolling selected shape size sizes slot span spellcheck src srcdoc srclang
  srcset start step style summary tabindex target text title translate type typeof usemap valign
  value version vlink vocab vspace width wrap xmlns`);

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;

/** Names are in lower case, and values keep their quotation marks. */
export function attributesOf({ attributes }: Tag): { name: string; value: string }[] {
  return Array.from(attributes.matchAll(ATTRIBUTE), ([, name = "", value = ""]) => ({
    name: name.toLowerCase(),
    value,
  }));
}

/** What is broken in a tag, as the rest of a sentence about it. */
export function faultOf(tag: Tag): string | undefined {
  const seen = new Set<string>();
  for (const { name, value } of attributesOf(tag)) {
    if (name.includes("<")) return "lacks its `>`, and runs into the next tag";
    if (tag.isEnd) return "is an end tag, and cannot have attributes";
    if (name.includes('"') || (!/^["']/.test(value) && value.includes('"'))) {
      return "has a quotation mark too few or too many";
    }
    if (!/^[a-z_]/.test(name)) return `has ${quote(name)}, which is no attribute`;
    if (seen.has(name)) return `has the attribute ${quote(name)} twice`;
    seen.add(name);
  }
  return undefined;
}
