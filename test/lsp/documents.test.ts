import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { demo, scratch } from "../helpers.js";
import { sharedClient, startClient } from "./client.js";

const DOCUMENT = readFileSync(join(demo, "srfi-999.html"), "utf8");
const SPEC = readFileSync(join(demo, "srfi.999.scm"), "utf8");
const LIBRARY = readFileSync(join(demo, "srfi/999.sld"), "utf8");
const DOUBLED = DOCUMENT.replace("Returns a new", "Returns 😀 a a new");

/** Documents are served with no collection of SRFIs. */
const environment = (whenDone) => ({
  SRFI_HOME: scratch({}, whenDone),
  XDG_CACHE_HOME: scratch({}, whenDone),
});
const usualClient = sharedClient(environment);

async function open(text, name, { files = {}, capabilities = undefined } = {}) {
  const client = await (capabilities ? startClient(environment(), capabilities) : usualClient());
  const path = join(scratch({ "srfi/999.sld": LIBRARY, ...files }), name);
  return { client, ...(await client.open(text, path, name.split(".").at(-1))) };
}

const tree = (symbols) =>
  symbols.map(({ name, children }) => (children?.length ? [name, tree(children)] : name));

test.each([
  ["srfi-999.html", DOUBLED, DOUBLED.replace("a a", "a"), "doubled-word"],
  [
    "srfi-999.html",
    DOUBLED.replaceAll("\n", "\r\n"),
    DOUBLED.replace("a a", "a").replaceAll("\n", "\r\n"),
    "doubled-word",
  ],
  [
    "srfi.999.scm",
    SPEC.replace('name . "tally?"', 'name. "tally?"'),
    SPEC,
    expect.stringMatching(/^spec-/),
  ],
])("a finding in %s goes with its quick fix", async (name, faulty, mended, code) => {
  const file = await open(faulty, name);
  const diagnostics = await file.diagnostics;
  expect(diagnostics).toMatchObject([{ code, source: "srfidoc" }]);

  const others = { range: diagnostics[0].range, context: { diagnostics, only: ["refactor"] } };
  expect(await file.ask("codeAction", others)).toEqual([]);
  const [action] = await file.ask("codeAction", {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(await file.edit(action.edit.changes[file.uri])).toEqual([]);
  expect(file.buffer.getText()).toBe(mended);
  expect(file.client.messages).toEqual([]);
});

test("closing a buffer clears its findings", async () => {
  const file = await open(DOUBLED, "srfi-999.html");
  expect(await file.diagnostics).toHaveLength(1);
  expect(await file.close()).toEqual([]);
});

test("obeys the configuration beside the document, and reports a faulty one", async () => {
  const findings = async (configuration) =>
    (await open(DOUBLED, "srfi-999.html", { files: { ".srfidoc.json": configuration } }))
      .diagnostics;
  expect(await findings('{ "formatVersion": 1, "rules": { "doubled-word": "off" } }')).toEqual([]);
  expect(await findings("{")).toMatchObject([
    { message: expect.stringContaining("could not be checked") },
  ]);
});

test("leaves other pages and programs alone", async () => {
  for (const [text, name] of [
    ["<h1>My page</h1><p>Some some <b>text", "page.html"],
    ["<title>SRFI 999: Tallies</title><h2>Abstract</h2><p>A a landing page.", "index.html"],
    ["(define (name x)", "program.scm"],
  ]) {
    expect(await (await open(text, name)).diagnostics).toEqual([]);
  }
});

test("the outline of a document nests definitions in sections", async () => {
  const file = await open(DOCUMENT, "srfi-999.html");
  const [title] = await file.ask("documentSymbol");
  const specification = title.children.find(({ name }) => name === "Specification");
  expect(tree(specification.children).slice(0, 2)).toEqual([
    "Index",
    ["Making tallies", ["make-tally", "tally?", "empty-tally"]],
  ]);
  const [first] = specification.children[1].children;
  expect(file.buffer.getText(first.selectionRange)).toBe("make-tally");
});

test("the outline is flat for a client that can't nest it", async () => {
  const file = await open(DOCUMENT, "srfi-999.html", { capabilities: {} });
  expect(await file.ask("documentSymbol")).toContainEqual(
    expect.objectContaining({ name: "tally?", containerName: "Making tallies" }),
  );
});

test("a half-typed spec file has an outline", async () => {
  const file = await open(SPEC.slice(0, SPEC.indexOf("(signature value")), "srfi.999.scm");
  expect(tree(await file.ask("documentSymbol"))).toEqual(["make-tally", "tally?", "empty-tally"]);
  expect(await file.diagnostics).toMatchObject([{ code: "spec-syntax" }]);
});
