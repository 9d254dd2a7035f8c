// Makes a page's ids unique, and gives one to each heading and each defined name.
import { slug } from "github-slugger";
import { textOf } from "../../prose/nodes.js";
import { anchorFor, isDefinition } from "../manual/definitions.js";
import { nameDealer } from "../manual/file-names.js";
import type { ManualPage } from "../manual/manual.js";
import { anchoredIn, contentOf } from "../manual/parts.js";
import { IDS } from "./layout.js";

export interface PageIds {
  all: ReadonlySet<string>;
  /** The name itself wherever it is free, so that `srfi-1.html#fold` can be guessed. */
  ofName: ReadonlyMap<string, string>;
}

export function settleIds(page: ManualPage): PageIds {
  const parts = anchoredIn(contentOf(page));
  const all = new Set<string>(Object.values(IDS));
  const claim = (id: string): boolean => id !== "" && !all.has(id) && Boolean(all.add(id));
  for (const part of parts) part.anchors = part.anchors.filter(claim);

  const ofName = new Map<string, string>();
  for (const definition of page.parts.filter(isDefinition)) {
    const own = new Set(definition.anchors);
    for (const name of definition.mainFor) {
      if (ofName.has(name)) continue;
      if (claim(name)) definition.anchors.push(name);
      else if (!own.has(name)) {
        ofName.set(name, anchorFor(definition, name));
        continue;
      }
      ofName.set(name, name);
    }
  }

  const deal = nameDealer(all);
  for (const part of parts) {
    if (part.type !== "heading" || part.anchors.length > 0) continue;
    const id = deal(slug(textOf(part.children)) || "section");
    part.anchors.push(id);
    all.add(id);
  }
  return { all, ofName };
}
