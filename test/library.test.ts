import { readFileSync } from "node:fs";
import { join } from "node:path";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { demo, srfidoc } from "./helpers.js";

const { checkSpec, readDocuments, srfiExtract, srfiLint, srfiRender } = library;
const path = join(demo, "srfi-999.html");
const value = readFileSync(path, "utf8");
const parser = () => unified().use(rehypeParse);

test("the exports are the ones that we support", () => {
  expect(Object.keys(library).sort()).toEqual([
    "checkSpec",
    "readDocuments",
    "srfiExtract",
    "srfiLint",
    "srfiRender",
  ]);
});

test("the plugins give what the command line gives", async () => {
  const file = await parser()
    .use(srfiExtract)
    .use(srfiLint)
    .use(srfiRender, { to: "texinfo" })
    .process({ path, value });
  expect(file.data.srfi).toEqual(JSON.parse(srfidoc(["index", path]).stdout).documents[0]);
  expect(String(file)).toBe(srfidoc(["render", path, "--to", "texinfo"]).stdout);
  expect(file.messages).toEqual([]);
});

test("mistakes become messages with a place and a severity", async () => {
  const broken = value.replace("[<var>equal</var>]", "[<var>equal</var>");
  const { messages } = await parser()
    .use(srfiExtract)
    .use(srfiLint)
    .use(srfiRender)
    .process(broken);
  const line = value.split("\n").findIndex((text) => text.includes("[<var>equal")) + 1;
  expect(messages).toMatchObject([
    { ruleId: "unclosed-bracket", line, fatal: false, source: "srfidoc" },
    { line, fatal: true, source: "srfidoc" },
  ]);
});

test("markedOnly holds for the plugins after it", async () => {
  const file = await parser().use(srfiExtract, { markedOnly: true }).use(srfiRender).process(value);
  expect(file.data.srfi.definitions).toEqual([]);
  expect(String(file)).not.toMatch(/^#+ .*make-tally/m);
});

test("bad options are refused when the processor is set up", () => {
  expect(() => parser().use(srfiRender, { to: "pdf" }).freeze()).toThrow(/unknown format pdf/);
  expect(() =>
    parser()
      .use(srfiLint, { rules: { nonesuch: "off" } })
      .freeze(),
  ).toThrow(/no rule/);
});

test("checkSpec reports a fault with its place", () => {
  const findings = checkSpec('(((name. "f")\n  (signature lambda (x) *) (desc . "Does it.")))', {
    path: "f.scm",
  });
  expect(findings).toMatchObject([{ path: "f.scm", line: 1, severity: "error" }]);
});

test("readDocuments gives what index gives", async () => {
  const documents = [];
  for await (const document of readDocuments([demo, demo])) documents.push(document);
  expect(documents).toEqual(JSON.parse(srfidoc(["index", demo]).stdout).documents);
});

test("readDocuments throws at a bad path, or tells of it and goes on", async () => {
  const paths = ["no-such-folder", demo];
  await expect(readDocuments(paths).next()).rejects.toThrow(/^no-such-folder: /);
  const failed = [];
  const { value } = await readDocuments(paths, { onError: (_, path) => failed.push(path) }).next();
  expect([failed, value.srfi]).toEqual([["no-such-folder"], 999]);
});
