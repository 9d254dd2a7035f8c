// In the site in DIR, each link leads somewhere, and a page loads only our script and style.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";

const BUDGET = 60_000;
const ASSETS = ["assets/site.css", "assets/site.js"];
const ACTIVE = new Set(["script", "style", "link", "iframe", "object", "embed", "base"]);

const [folder] = process.argv.slice(2);
const faults = [];

function readPage(file) {
  const page = { ids: new Set(), links: [] };
  const visit = ({ tagName, attrs = [], childNodes = [] }) => {
    const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    const { id, href, src } = attributes;
    if (page.ids.has(id)) faults.push(`${file}: the id ${id} is used twice`);
    if (id !== undefined) page.ids.add(id);
    if (attrs.some(({ name }) => name.startsWith("on"))) faults.push(`${file}: an event handler`);
    if (ACTIVE.has(tagName) || src !== undefined) {
      const url = src ?? href ?? "";
      const isOurs = ASSETS.includes(url) || url.startsWith("data:image/");
      if (!isOurs) faults.push(`${file}: <${tagName}> ${url}`);
    } else if (href !== undefined) page.links.push(href);
    childNodes.forEach(visit);
  };
  visit(parse(readFileSync(join(folder, file), "utf8")));
  return page;
}

const files = readdirSync(folder).filter((file) => file.endsWith(".html"));
const pages = new Map(files.map((file) => [file, readPage(file)]));
let followed = 0;
for (const [file, { links }] of pages) {
  for (const link of links) {
    const { protocol, pathname, hash } = new URL(link, `file:///${file}`);
    if (/^(?:javascript|data):/.test(protocol)) faults.push(`${file}: a link to ${link}`);
    if (protocol !== "file:") continue;
    followed++;
    const ids = pages.get(pathname.slice(1))?.ids;
    const leads = ids && (hash === "" || ids.has(decodeURIComponent(hash.slice(1))));
    if (!leads) faults.push(`${file}: ${link} is dead`);
  }
}
assert.deepEqual(faults, []);

const size = ASSETS.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
assert(size < BUDGET, `${size} bytes of script and style`);
console.log(`ok: ${followed} links in ${pages.size} pages; ${size} bytes of script and style`);
