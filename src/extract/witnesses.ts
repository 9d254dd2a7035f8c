// What the rest of a document says about its own names.
import { anchorOf, closest } from "../page/elements.js";
import { linesIn } from "../page/lines.js";
import { type Page, type Run, Style } from "../page/page.js";
import { visibleText } from "../page/search.js";
import { plainTitle, type Section } from "../page/sections.js";

export interface Witnesses {
  /** Names in the document's own index, or in the text of an in-page link. */
  listed: Set<string>;
  /** Words of the title and the abstract. */
  announced: Set<string>;
  /** Those of them that are code, or stand in the title. */
  announcedCode: Set<string>;
  anchors: Set<string>;
  /** The libraries that its code imports or defines, and the first word of each. */
  imported: Set<string>;
}

const IMPORT =
  /(?:\((?:import|use-modules|define-library|library)|\b[Ii]mport)((?:\s+\([^()]{1,60}\)){1,12})/g;

export const INDEX_TITLE = /^(?:\S+ ){0,2}(?:index|contents)(?:$| of )/;

export function gatherWitnesses(page: Page, sections: readonly Section[]): Witnesses {
  const listed = new Set<string>();
  const announced = new Set<string>();
  const announcedCode = new Set<string>();
  const addWords = (set: Set<string>, text: string): void => {
    for (const word of text.toLowerCase().split(/[\s(),"'`‘’“”]+/))
      set.add(
        word.length > 1 && ".:;".includes(word.charAt(word.length - 1)) ? word.slice(0, -1) : word,
      );
  };

  sections.forEach((section, index) => {
    const title = plainTitle(section);
    const own = { from: section.bodyFrom, to: sections[index + 1]?.from ?? section.to };
    if (index === 0) for (const set of [announced, announcedCode]) addWords(set, section.title);
    const set = /^(?:title|abstract)$/.test(title)
      ? announced
      : INDEX_TITLE.test(title)
        ? listed
        : undefined;
    for (const line of set ? linesIn(page, own) : []) {
      addWords(set as Set<string>, line.text);
      if (set !== announced) continue;
      for (const { start, end, style } of line.runs)
        if (style & Style.code || title === "title")
          addWords(announcedCode, line.text.slice(start, end));
    }
  });
  for (const line of page.lines) {
    for (const run of line.runs) {
      if (run.style & Style.code && isInPageLink(run))
        addWords(listed, line.text.slice(run.start, run.end));
    }
  }
  const anchors = new Set(
    page.attributed.map(({ element }) => anchorOf(element)?.toLowerCase() ?? ""),
  );
  return { listed, announced, announcedCode, anchors, imported: importedLibraries(page) };
}

function importedLibraries(page: Page): Set<string> {
  const imported = new Set<string>();
  for (const [, names = ""] of visibleText(page).matchAll(IMPORT))
    for (const [name, first] of names.matchAll(/\(([^\s()]+)[^()]*\)/g))
      imported.add(name).add(name.includes(" ") ? (first as string) : name);
  return imported;
}

/** Whether a run links to another place on the page. A heading's link to itself does not count. */
export function isInPageLink(run: Run): boolean {
  if (!(run.style & Style.link)) return false;
  const link = closest(run.box, ({ tagName }) => tagName === "a");
  const href = link?.element.properties.href;
  if (typeof href !== "string" || !href.startsWith("#")) return false;
  return closest(link, (element) => anchorOf(element) === href.slice(1)) === undefined;
}
