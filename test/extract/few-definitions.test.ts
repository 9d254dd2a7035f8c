import { expect, test } from "vitest";
import { extractText } from "../helpers.js";

const calls = (count) =>
  Array.from({ length: count }, (_, index) => `(step-${index} jar)`).join("\n");
const notesOn = async (body, options?) =>
  (await extractText(`<h2>Specification</h2>\n${body}`, "draft.html", options)).diagnostics;

test("calls that give no definitions get a note, at the first of them", async () => {
  expect(await notesOn(`<pre>${calls(5)}</pre>`)).toEqual([
    {
      code: "few-definitions",
      message: expect.stringMatching(/^No definitions were found, though 5 .*--explain/),
      position: expect.objectContaining({ line: 2 }),
    },
  ]);
});

test.each([
  ["a few calls", `<pre>${calls(2)}</pre>`],
  ["examples", `<pre>${calls(5).replaceAll("jar)", "1) => 2")}</pre>`],
  ["calls outside the specification", `<h2>Rationale</h2><pre>${calls(5)}</pre>`],
  ["calls that are ruled out", `<pre class="no-def">${calls(5)}</pre>`],
  [
    "calls among enough definitions",
    `<p>Procedure: (a-b x)<p>Procedure: (c-d x)<p>Then.<pre>${calls(5)}</pre>`,
  ],
])("%s get none", async (_, body) => {
  expect(await notesOn(body)).toEqual([]);
});

test("there is none when nothing is guessed", async () => {
  expect(await notesOn(`<pre>${calls(5)}</pre>`, { markedOnly: true })).toEqual([]);
});
