// HTML by template. Whatever is put into a template is escaped, unless it is markup already.
import { escapeHtml } from "../../prose/html.js";
import { encodeCharacters } from "../../prose/urls.js";

export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

export function markup(pieces: TemplateStringsArray, ...values: Content[]): Markup {
  let html = pieces[0] ?? "";
  for (const [index, value] of values.entries()) html += toHtml(value) + pieces[index + 1];
  return new Markup(html);
}

function toHtml(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === "string") return escapeHtml(content, /[&<>"]/g);
  if (typeof content === "number") return String(content);
  return content ? content.map(toHtml).join("") : "";
}

export function joined(items: readonly Content[], separator: Content): Content[] {
  return items.map((item, index) => (index > 0 ? [separator, item] : item));
}

export const idAttribute = (id: string | undefined): Content =>
  id !== undefined && markup` id="${id}"`;

/** Empty elements that links can lead to. */
export const anchorSpans = (ids: readonly string[]): Content =>
  ids.map((id) => markup`<span id="${id}"></span>`);

export const fragment = (id: string): string => `#${encodeCharacters(id, /[\s"#%<>]/g)}`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
