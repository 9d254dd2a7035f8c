import { IDS } from "../layout.js";
import type { Result } from "./finder.js";

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function resultRow(
  { url, name, kind, summary, documents }: Result,
  at: number,
): HTMLElement {
  const places = documents.flatMap(({ srfi, label, status }, index) => [
    index === 0 ? "" : ", ",
    element("span", `srfi ${status}`, index === 0 ? label : String(srfi ?? label)),
  ]);
  const row = element(
    "a",
    "result",
    name === undefined ? element("b", "", summary) : element("code", "name", name),
    element("span", "kind", kind),
    element("span", "places", ...places),
    element("span", "summary", name === undefined ? "" : summary),
  );
  return Object.assign(row, {
    href: url,
    id: `${IDS.results}-${at}`,
    role: "option",
    tabIndex: -1,
  });
}
