import { html } from "parse5";

const KNOWN = new Map<string, string>(Object.values(html.TAG_NAMES).map((name) => [name, name]));

/** The name in lower case. A known one is a shared string, which every stage compares faster. */
export function tagNamed(written: string): string {
  const name = KNOWN.get(written) ?? written.toLowerCase();
  return name === written ? name : (KNOWN.get(name) ?? name);
}
