// How each format writes a style or a block. A block is a string, and text comes in escaped.

const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const tag = (name) => (inner) => `<${name}>${inner}</${name}>`;

const html = {
  path: "draft.html",
  text: escapeHtml,
  code: (text) => tag("code")(escapeHtml(text)),
  bold: (text) => tag("b")(escapeHtml(text)),
  italic: (text) => tag("i")(escapeHtml(text)),
  hardBreak: "<br>",
  paragraph: tag("p"),
  heading: (depth, inner) => tag(`h${depth}`)(inner),
  codeBlock: (text) => tag("pre")(escapeHtml(text)),
  quotation: (inner) => tag("blockquote")(tag("p")(inner)),
  bullet: (first, rest) => tag("ul")(tag("li")(first + rest.join(""))),
  join: (blocks) => blocks.join("\n").replace(/<\/(ul|dl|table)>\n<\1>/g, "\n"),
};

const markdown = {
  path: "draft.md",
  text: (text) => text.replace(/[*_<`\\]/g, "\\$&"),
  code: (text) => `\`${text}\``,
  bold: (text) => `**${text}**`,
  italic: (text) => `*${text}*`,
  hardBreak: "  \n",
  paragraph: (inner) => inner,
  heading: (depth, inner) => `${"#".repeat(depth)} ${inner}`,
  codeBlock: (text) => `\`\`\`\n${text}\n\`\`\``,
  quotation: (inner) => inner.replace(/^/gm, "> "),
  bullet: (first, rest) => `- ${[first, ...rest].join("\n\n").replace(/\n(?=.)/g, "\n  ")}`,
  join: (blocks) => blocks.join("\n\n"),
};

const same = (text) => text;

/** Text with no markup at all, as it stands in a block of code. */
const plain = {
  text: same,
  code: same,
  bold: same,
  italic: same,
  hardBreak: "\n",
  paragraph: same,
  heading: (depth, inner) => `${inner}\n${(depth < 3 ? "=" : "-").repeat(inner.length)}`,
  codeBlock: (text) => text.replace(/^/gm, "    "),
  join: (blocks) => blocks.join("\n\n"),
};

export const FORMATS = { html, markdown, plain };
