import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { collection, srfiHtml, SRFIS } from "../lookup/collection.js";
import { sharedClient, startClient } from "./client.js";

const IMPORT = "(import (srfi 901))\n";

const usualClient = sharedClient((whenDone) => collection(SRFIS, whenDone).env);

test("hover follows the imports", async () => {
  const client = await startClient(collection().env);
  const sources = async (text) =>
    (await client.ask("hover", text))?.contents.value.match(/SRFI \d+/g);

  const hover = await client.ask("hover", `${IMPORT}"😀" (make-‸pile 3)`);
  expect(hover.contents.value).toMatch(
    /^```scheme\n\(make-pile size \[fill\]\) → pile\n```\n\nMakes a pile of \*size\*/,
  );
  expect(hover.contents.value).toContain("`(import (srfi 901))`");
  expect(hover.range).toEqual({
    start: { line: 1, character: 6 },
    end: { line: 1, character: 15 },
  });

  expect(await sources("(import (srfi :902 rows)) (pile-fold‸")).toEqual(["SRFI 902"]);
  expect(await sources("(import (prefix srfi-900 h:)) (‸h:pile-fold")).toEqual(["SRFI 900"]);
  expect(await sources("(import (prefix (only (srfi 900) pile-‸fold) h:))")).toEqual(["SRFI 900"]);
  expect(await sources("(import (srfi 9‸02))")).toEqual(["SRFI 902"]);
  expect(await sources("(pile-‸fold)")).toEqual(["SRFI 901", "SRFI 902", "SRFI 900"]);
  for (const nothing of [
    "(import (except (srfi 901) pile-fold)) (pile-‸fold)",
    "(import (scheme base)) (pile-‸fold)",
    `${IMPORT}; pile-‸fold`,
    `${IMPORT}"pile-‸fold"`,
    `${IMPORT}(to‸String)`,
  ]) {
    expect(await sources(nothing), nothing).toBeUndefined();
  }
  expect(await client.stop()).toBe(0);
});

test("completion replaces the whole of a half-typed name", async () => {
  const client = await usualClient();
  const complete = async (text) => (await client.ask("completion", text)).items;
  const inserted = async (text) => (await complete(text)).map(({ textEdit }) => textEdit.newText);

  expect(await complete(`${IMPORT}(define (f) (make-p‸`)).toMatchObject([
    {
      label: "make-pile",
      insertTextFormat: 2,
      textEdit: { newText: "make-pile ${1:size}", range: { start: { line: 1, character: 13 } } },
    },
  ]);
  expect(await inserted(`${IMPORT}(map make-p‸)`)).toEqual(["make-pile"]);
  expect(await inserted(`${IMPORT}(make-p‸ 3)`)).toEqual(["make-pile"]);
  expect(await inserted("(import (rename (srfi 902) (row-ref at))) ‸")).toEqual([
    "pile-fold",
    "at",
  ]);
  expect(await inserted("(import (only (srfi 902) r‸")).toEqual(["row-ref"]);
  expect(await inserted(`${IMPORT}; make‸`)).toEqual([]);
  expect(await inserted(`${IMPORT}"make‸`)).toEqual([]);
});

test("signature help marks the active parameter", async () => {
  const client = await usualClient();
  const active = async (text) => {
    const help = await client.ask("signatureHelp", text);
    const { label, parameters } = help?.signatures[help.activeSignature] ?? {};
    const range = parameters?.[help.activeParameter]?.label;
    return range && label.slice(...range);
  };
  for (const [call, parameter] of [
    ["(make-pile ‸", "size"],
    ["(make-pile 3‸)", "size"],
    ["(make-pile (+ 1 2) ‸)", "fill"],
    ["(make-pile '(a b) #;x ; )\n ‸", "fill"],
    ["(make-pile 1 2 ‸)", undefined],
    ["(make-pile 1)‸", undefined],
    ['(pile-fold #\\( "a ) b" ‸', "pile1"],
    ["(pile-fold + 0 a b c ‸", "pile2"],
    ["(pile-fold (lambda (x) ‸) 0 a)", "kons"],
    ["(pile-fold + (make-pile 1 ‸", "fill"],
    ["(pile-fold + \n(define x ‸", undefined],
  ]) {
    expect(await active(IMPORT + call), call).toBe(parameter);
  }
  expect(await active("(import (rename (srfi 901) (make-pile p))) (p 1 ‸")).toBe("fill");
});

test("go-to-definition leads to the signature in the document", async () => {
  const client = await usualClient();
  const [{ uri, range }] = await client.ask("definition", `${IMPORT}(pile?‸ x)`);
  const lines = readFileSync(fileURLToPath(uri), "utf8").split("\n");
  expect(lines[range.start.line].slice(range.start.character)).toMatch(/^\(?pile\? obj/);
});

test("a client that declares nothing gets plain text", async () => {
  const client = await startClient(collection().env, {});
  const file = await client.open(`${IMPORT}(make-pile‸`);
  expect((await file.ask("hover")).contents).toMatchObject({
    kind: "plaintext",
    value: expect.stringContaining("Makes a pile of size things."),
  });
  expect((await file.ask("completion")).items[0].textEdit.newText).toBe("make-pile");
  const [{ parameters }] = (await file.ask("signatureHelp")).signatures;
  expect(parameters).toEqual([{ label: "size" }, { label: "fill" }]);
});

test("follows edits to the buffer and to the SRFIs", async () => {
  const { env, home } = collection();
  const client = await startClient(env);
  const file = await client.open(`${IMPORT}(row-‸ref)`);
  expect(await file.ask("hover")).toBeNull();
  const range = { start: { line: 0, character: 14 }, end: { line: 0, character: 17 } };
  await file.edit([{ range, newText: "902" }]);
  expect((await file.ask("hover")).contents.value).toContain("(row-ref row k)");

  writeFileSync(join(home, "srfi-902/srfi-902.html"), srfiHtml(902, [["(row-ref row index)"]]));
  await file.save();
  expect((await file.ask("hover")).contents.value).toContain("(row-ref row index)");
});

test("with no SRFIs, says once how to get them", async () => {
  const client = await startClient({ ...collection().env, SRFI_HOME: scratch() });
  expect(await client.ask("hover", "(fo‸ld)")).toBeNull();
  expect(await client.ask("hover", "(fo‸ld)")).toBeNull();
  expect(client.messages).toEqual([expect.stringContaining("srfi.tgz")]);
});

test("past the last parameter, a client has none to mark", async () => {
  const client = await usualClient();
  const help = await client.ask("signatureHelp", `${IMPORT}(make-pile 1 2 ‸)`);
  expect(help.signatures).toMatchObject([{ parameters: [] }]);
});

test("requests fail after shutdown", async () => {
  const client = await startClient(collection().env);
  await client.shutDown();
  await expect(client.ask("hover", `${IMPORT}(pile?‸ x)`)).rejects.toMatchObject({ code: -32600 });
});
