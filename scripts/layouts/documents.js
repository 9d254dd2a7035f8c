// Lays out a made-up library in independent choices, with examples and rationale as decoys.
import { makeApi } from "./api.js";
import { FORMATS } from "./formats.js";
import { createRandom } from "./random.js";
import { NAME_STYLES, NOTATIONS } from "./signatures.js";

/** Each gives the blocks of an entry, from its first line and the blocks that follow. */
const CONTAINERS = {
  paragraph: (format, first, rest) => [format.paragraph(first), ...rest],
  bullet: (format, first, rest) => [format.bullet(first, rest)],
  heading: (format, first, rest) => [format.heading(3, first), ...rest],
  quotation: (format, first, rest) => [format.quotation(first), ...rest],
  "code block": (format, first, rest) => [format.codeBlock(first), ...rest],
  "plain text": (format, first, rest) => [first, ...rest],
  term: (format, first, rest) => [`<dl><dt>${first}</dt><dd>${rest.join("")}</dd></dl>`],
  cell: (format, first, rest) => [`<table><tr><td>${first}<td>${rest.join("")}</table>`],
  sidebar: (format, first, rest) => [`<div class="sidebar"><div><p>${first}</div></div>`, ...rest],
};
const HTML_ONLY = ["term", "cell", "sidebar"];

/** What parts a signature from a description on its line. */
const JOINTS = { colon: ": ", dash: " — ", "soft break": "\n" };
const DESCRIPTIONS = ["next block", "next block", "example heading", ...Object.keys(JOINTS)];

function chooseLayout(random) {
  const container = random.pick(Object.keys(CONTAINERS));
  const isPlain = container === "code block" || container === "plain text";
  const takesLine = /paragraph|bullet|quotation|plain text/.test(container);
  const takesHeading = !/bullet|term|cell/.test(container);
  const notation = random.pick(Object.keys(NOTATIONS));
  // With neither markup nor notation, a name is only a word.
  const nameStyles = notation === "bare name" ? ["code", "bold"] : Object.keys(NAME_STYLES);
  return {
    container,
    formatName: HTML_ONLY.includes(container) ? "html" : random.pick(["html", "markdown"]),
    notation: isPlain && notation === "bare name" ? "call" : notation,
    nameStyle: random.pick(isPlain ? ["plain", "capitals"] : nameStyles),
    parenthesis: random.pick(["inside", "outside"]),
    italicParameters: random.chance(0.5),
    arrow: random.pick(["->", "→", "=>"]),
    stray: random.pick([" +", "`", " \\", "."]),
    description: random.pick(
      DESCRIPTIONS.filter((each) =>
        each in JOINTS ? takesLine : takesHeading || each === "next block",
      ),
    ),
    heading: random.pick(["Specification", "Procedures", "Usage"]),
  };
}

/** A document, the layout that it is in, and the names that it defines. */
export function generate(seed) {
  const random = createRandom(seed);
  const layout = chooseLayout(random);
  const { noun, entries } = makeApi(random);
  const outer = FORMATS[layout.formatName];
  const format = layout.container === "plain text" ? FORMATS.plain : outer;
  const groups = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    const pairs = layout.notation === "two to a line" && last?.length === 1;
    if (pairs && last[0].kind === entry.kind) last.push(entry);
    else groups.push([entry]);
  }
  const text = format.join([
    format.heading(1, `A library for the ${noun}`),
    ...rationale(format, noun),
    format.heading(2, layout.heading),
    ...groups.flatMap((group) => entryBlocks(format, layout, group, random)),
    ...closingExample(format, noun),
  ]);
  return {
    path: outer.path,
    text: format === outer ? text : outer.codeBlock(text),
    layout,
    names: entries.map(({ name }) => name),
  };
}

function entryBlocks(format, layout, group, random) {
  const inline = layout.container === "code block" ? FORMATS.plain : format;
  const write = (entry) => NOTATIONS[layout.notation]({ ...layout, format: inline }, entry);
  const signature = group.map(write).join(", ");
  const description = format.text(group[0].description);
  const joint = JOINTS[layout.description];
  const rest = joint ? [] : [format.paragraph(description)];
  if (layout.description === "example heading")
    rest.push(format.heading(4, "Example"), format.codeBlock(use(group[0], random)));
  else if (random.chance(0.35)) rest.push(...decoy(format, group[0], random));
  const first = joint ? signature + joint + description : signature;
  return CONTAINERS[layout.container](format, first, rest);
}

function use({ name, parameters, kind }, random) {
  if (kind === "value") return `(display ${name})`;
  const call = `(${[name, ...parameters.map(() => random.pick(["2", "'a", "sample"]))].join(" ")})`;
  return random.pick([`${call} => 3`, `(define result ${call})`, `(check-that ${call})`]);
}

function decoy(format, entry, random) {
  const { paragraph, code, codeBlock } = format;
  return random.pick([
    [codeBlock(use(entry, random))],
    [paragraph("For example:"), codeBlock("(tidy-up sample)")],
    [
      paragraph("It is equivalent to"),
      paragraph(code("(slow-path items)")),
      paragraph("but faster."),
    ],
    [paragraph(`${code("(length items)")} is never called.`)],
    [codeBlock("(define (helper-step x)\n  (cons x x))\n(helper-step sample)")],
  ]);
}

function rationale({ heading, paragraph, code, codeBlock }, noun) {
  return [
    heading(2, "Rationale"),
    paragraph("Other systems make the user write"),
    codeBlock(`(old-${noun}-open path flags)`),
    paragraph(`which is easy to get wrong. ${code("(vector-grow v k)")} is no better.`),
  ];
}

function closingExample({ heading, paragraph, codeBlock }, noun) {
  return [
    heading(2, "Examples"),
    codeBlock(
      `(import (workshop ${noun}))\n(define (show-all x)\n  (display x))\n(show-all sample)`,
    ),
    paragraph("This prints every item."),
  ];
}
