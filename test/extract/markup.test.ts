// Each fixture opens with a comment that lists what it defines: name, kind, arity, recognizer.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { jsonSchemas } from "../../src/model/json-schemas.js";
import { extractText, root } from "../helpers.js";

const folder = join(root, "fixtures/markup");
const validate = new Ajv2020({ validateFormats: false }).compile(jsonSchemas().index);

const row = ({ name, kind, arity, evidence }) =>
  [name, kind, arity ? `${arity.min}-${arity.max ?? "*"}` : "-", evidence.recognizer].join(" ");

describe.each(readdirSync(folder))("%s", (file) => {
  const text = readFileSync(join(folder, file), "utf8");
  const expected = text.slice(0, text.indexOf("-->")).trim().split("\n").slice(1);

  test("gives the definitions that it lists", async () => {
    expect((await extractText(text, file)).definitions.map(row)).toEqual(expected);
  });

  test("gives only those with a class when nothing is guessed", async () => {
    const { definitions } = await extractText(text, file, { markedOnly: true });
    expect(definitions.map(row)).toEqual(/^class-(?!no-def)/.test(file) ? expected : []);
  });

  test("matches the published schema", async () => {
    validate({ formatVersion: 1, documents: [toDocument(await extractText(text, file))] });
    expect(validate.errors).toBeNull();
  });

  test("has entries in order, without overlap", async () => {
    const { entries } = await extractText(text, file);
    const offsets = entries.flatMap(({ head, body }) => [head.from, head.to, body.from, body.to]);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  });
});
