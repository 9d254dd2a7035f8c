import { textOf } from "../../../prose/nodes.js";
import { isDefinition } from "../definitions.js";
import type { Manual, Writer } from "../manual.js";
import { blocksToTexinfo, oneLine } from "./blocks.js";
import { definitionToTexinfo } from "./definition.js";
import { type Context, escapeText, nodeName } from "./inline.js";
import { anchorDealer, DEEPEST_LEVEL, type InfoNode, nodesOf } from "./nodes.js";

const NUMBERED = ["top", "chapter", "section", "subsection", "subsubsection"];
const UNNUMBERED = [
  "top",
  "unnumbered",
  "unnumberedsec",
  "unnumberedsubsec",
  "unnumberedsubsubsec",
];

const INDEX_NODE = "@node Index\n@unnumbered Index\n\n@printindex fn";

export const texinfoWriter: Writer = {
  extension: ".texi",
  write(manual, { fragment = false }) {
    const isIndex = manual.members.length > 0;
    const sections = isIndex && fragment ? includingAll(manual) : sectionsOf(manual, fragment);
    return [{ path: manual.pages[0].path, text: `${sections.filter(Boolean).join("\n\n")}\n` }];
  },
};

function sectionsOf(manual: Manual, fragment: boolean): string[] {
  const nodes = nodesOf(manual, fragment);
  const context = {
    fragment,
    anchorOf: anchorDealer(nodes, fragment),
    nodeOfHeading: new Map(nodes.map(({ heading, name }) => [heading, name])),
  };
  const numbersItself = nodes
    .slice(1)
    .some(({ heading }) => /^\d+[. ]/.test(textOf(heading.children)));
  const hasIndex = !fragment && manual.pages.some((page) => page.parts.some(isDefinition));
  const sections = nodes.flatMap((node, index) => [
    openingOf(node, index > 0 && numbersItself ? UNNUMBERED : NUMBERED, context),
    index === 0 && fragment ? `@cindex ${escapeText(manual.label)}` : "",
    ...node.parts.map((part) =>
      isDefinition(part) ? definitionToTexinfo(part, context) : blocksToTexinfo([part], context),
    ),
    menuOf([
      ...node.children.map(({ name }) => name),
      ...(index === 0 && hasIndex ? ["Index"] : []),
    ]),
  ]);
  return fragment
    ? sections
    : [preambleOf(manual), ...sections, hasIndex ? INDEX_NODE : "", "@bye"];
}

function openingOf(
  { name, heading, level }: InfoNode,
  commands: string[],
  context: Context,
): string {
  return `@node ${name}\n@${commands[level]} ${oneLine(heading.children, context)}`;
}

function menuOf(names: readonly string[]): string {
  return names.length > 0
    ? ["@menu", ...names.map((name) => `* ${name}::`), "@end menu"].join("\n")
    : "";
}

function preambleOf({ label, title, metadata, pages: [{ path }] }: Manual): string {
  return [
    "\\input texinfo",
    `@setfilename ${path}.info`,
    "@documentencoding UTF-8",
    `@settitle ${escapeText(title)}`,
    "@syncodeindex vr fn",
    "@paragraphindent 0",
    "@codequoteundirected on",
    "@codequotebacktick on",
    "",
    "@dircategory The Algorithmic Language Scheme",
    "@direntry",
    `* ${nodeName(label)}: (${path}).  ${escapeText(metadata?.title ?? title)}.`,
    "@end direntry",
  ].join("\n");
}

/** The index of fragments is the manual that includes them, each raised to a chapter. */
function includingAll(manual: Manual): string[] {
  const { title, members, pages } = manual;
  const levels = Math.min(pages[0].title?.depth ?? 1, DEEPEST_LEVEL) - 1;
  return [
    preambleOf(manual),
    `@node Top\n@top ${escapeText(title)}`,
    menuOf([...members.map(({ label }) => nodeName(label)), "Index"]),
    "@raisesections\n".repeat(levels) +
      members.map(({ path }) => `@include ${path}${texinfoWriter.extension}`).join("\n") +
      "\n@lowersections".repeat(levels),
    INDEX_NODE,
    "@bye",
  ];
}
