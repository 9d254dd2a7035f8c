// A folder that `man -M` searches: it looks for `man3/NAME.SECTION`.
import { isDefinition } from "../definitions.js";
import { nameDealer, portableName } from "../file-names.js";
import type { Manual, ManualPage, Writer } from "../manual.js";
import { pageName, SECTION } from "./inline.js";

const FOLDER = "man3";
/** A name that can be a file's. Others, such as `call/cc`, go by their portable name. */
const FILE_NAME = /^[^./\\][^/\\]{0,59}$/;

/** Each page, and for each name that no page is called by, a file that leads to its page. */
export function manPathFiles(
  manual: Manual,
  write: (page: ManualPage, sectionOfNames: string) => string,
): ReturnType<Writer["write"]> {
  const [main] = manual.pages;
  // Several SRFIs define `fold`, so the names of each have a section of their own: `3srfi1`.
  const section = `3${main.path.replaceAll("-", "")}`;
  const fileOf = (page: ManualPage): { path: string; extension: string } => ({
    path: `${FOLDER}/${pageName(page.path)}`,
    extension: `.${page === main ? SECTION : section}`,
  });
  const pages = manual.pages.map((page) => ({ ...fileOf(page), text: write(page, section) }));

  // Where case is ignored, `Fold` would replace the page of `fold`.
  const deal = nameDealer(manual.pages.slice(1).map(({ path }) => pageName(path)));
  const aliases = manual.pages.flatMap((page) => {
    const { path, extension } = fileOf(page);
    return page.parts
      .filter(isDefinition)
      .flatMap(({ mainFor }) => mainFor)
      .map((name) => (FILE_NAME.test(name) ? name : portableName(name)))
      .filter((name) => deal(name) === name)
      .map((name) => ({
        path: `${FOLDER}/${name}`,
        extension: `.${section}`,
        text: `.so ${path}${extension}\n`,
      }));
  });
  return [...pages, ...aliases];
}
