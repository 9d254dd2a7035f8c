import type { Root } from "hast";
import { visit } from "unist-util-visit";

const SAVED_FROM = /<!-- saved from url=\(\d+\)([^\s#]+)/;
const MAX_PROLOG = 1024;
/** Where a browser puts its copies of the page's images. */
const RESOURCE_FOLDER = /^(?:\.\/)?[^/]+_files\//;

/** Gives a page that a browser has saved its own links back, which the browser made absolute. */
export function undoBrowserSave(tree: Root, html: string): void {
  const url = SAVED_FROM.exec(html.slice(0, MAX_PROLOG))?.[1];
  if (url === undefined) return;
  visit(tree, "element", ({ properties }) => {
    const { href, src } = properties;
    if (typeof href === "string" && href.startsWith(`${url}#`)) {
      properties.href = href.slice(url.length);
    }
    if (typeof src === "string") properties.src = src.replace(RESOURCE_FOLDER, "");
  });
}
