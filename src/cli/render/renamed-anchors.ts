// Each page is written without the others, and so can't know which anchors they had to rename.
import { posix } from "node:path";
import { RENAMED_PREFIX } from "../../emit/manual/heading-ids.js";
import { bytesOf, type OutputPage } from "./pages.js";

const LINK_TO_PAGE = /(?<=\]\(|href=")([\w./-]+\.md)#([^\s)"]+)/g;

/** Points the links between Markdown pages at the anchors as they were written. */
export function followRenamedAnchors(files: readonly OutputPage[]): void {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const ids = new Map<OutputPage, Set<string>>();
  const idsOf = (file: OutputPage): Set<string> => {
    const found =
      ids.get(file) ??
      new Set(
        bytesOf(file)
          .toString()
          .match(/(?<=<a id=")[^"]+/g),
      );
    ids.set(file, found);
    return found;
  };
  for (const file of files) {
    const bytes = bytesOf(file);
    if (!bytes.includes(".md#")) continue;
    file.text = bytes.toString().replace(LINK_TO_PAGE, (link, path: string, anchor: string) => {
      const target = byPath.get(posix.join(posix.dirname(file.path), path));
      const renamed = RENAMED_PREFIX + anchor;
      const isRenamed = target && !idsOf(target).has(anchor) && idsOf(target).has(renamed);
      return isRenamed ? `${path}#${renamed}` : link;
    });
  }
}
