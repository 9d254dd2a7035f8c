// The rules of a page's own style sheets that apply to one class.
import type { Element, Parents } from "hast";

/** A rule whose selector ends in `tag.class`, with or without `::before` or `::after`. */
export interface ClassRule {
  /** Empty for any. */
  tagName: string;
  className: string;
  side: "before" | "after" | undefined;
  declarations: string;
}

const HOLDS_SHEETS = new Set(["html", "head", "body"]);
const SELECTOR = /^([a-z\d]*)\.([\w-]+)(?:::?(before|after))?$/;

/** The rules with a declaration that matches `wanted`. */
export function readClassRules(tree: Parents, wanted: RegExp): ClassRule[] {
  return styleSheets(tree)
    .filter((sheet) => wanted.test(sheet))
    .flatMap((sheet) => withoutComments(sheet).split("}"))
    .filter((rule) => wanted.test(rule))
    .flatMap((rule) => {
      const [selectors = "", declarations = ""] = rule.split("{").slice(-2);
      return selectors.split(",").flatMap((selector) => {
        const subject = selector.trim().split(/[\s>]/).at(-1) ?? "";
        const [, tagName = "", className, side] = SELECTOR.exec(subject) ?? [];
        return className
          ? { tagName, className, side: side as ClassRule["side"], declarations }
          : [];
      });
    });
}

export const isFor = (
  rule: Pick<ClassRule, "tagName">,
  element: Pick<Element, "tagName">,
): boolean => rule.tagName === "" || rule.tagName === element.tagName;

function styleSheets(parent: Parents, sheets: string[] = []): string[] {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    const [sheet] = node.children;
    if (node.tagName === "style" && sheet?.type === "text") sheets.push(sheet.value);
    else if (HOLDS_SHEETS.has(node.tagName)) styleSheets(node, sheets);
  }
  return sheets;
}

function withoutComments(sheet: string): string {
  return sheet.replace(/\/\*[^]*?(?:\*\/|$)/g, "");
}
