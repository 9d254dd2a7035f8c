import { expect, test } from "vitest";
import { bodyOf, documents, filesOf, withoutSpace } from "./helpers.js";
import { holds, JARS, MATHEMATICS, STYLES } from "./samples.js";

const TEXINFO_GLYPHS = { dots: "...", asis: "", hashchar: "#" };
const TEXINFO_LINES =
  /^@(?:end )?(?:lisp|example|quotation|itemize(?: @bullet)?|table(?: @asis)?|multitable.*)$|^@itemx?\b|(?<= )@tab\b/gm;

function readTexinfo(source) {
  let depth = 0;
  const text = source
    .replace(TEXINFO_LINES, "")
    .replace(/@([@{}*])|@(\w+)\{(\}?)|[@{}]/g, (all, sign, command, empty) => {
      if (sign) return sign === "*" ? "" : sign;
      if (empty) return TEXINFO_GLYPHS[command];
      expect(command ?? all).toMatch(/^(?:emph|strong|code|var|t|\})$/);
      depth += command ? 1 : -1;
      return "";
    });
  expect(depth).toBe(0);
  return text;
}

test("texinfo shows the same text, and uses only our commands", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    const dashless = (value) => withoutSpace(value).replace(/-+/g, "-");
    expect(dashless(readTexinfo(await bodyOf(html, "texinfo")))).toBe(dashless(text));
  }));

const textOf = async (options) => (await filesOf(JARS, { to: "texinfo", ...options }))[0].text;

test("each member of a family has a line and an anchor", async () => {
  const text = await textOf({});
  expect(text).toContain("@anchor{u8jar-count}\n@anchor{s8jar-count}\n");
  expect(text).toContain(
    "@deffn {Scheme Procedure} u8jar-count jar\n@deffnx {Scheme Procedure} s8jar-count jar\n",
  );
  expect(text).not.toMatch(/^@deffn.*@@/m);
  expect(await textOf({ fragment: true })).toContain("@anchor{SRFI 901 u8jar-count}");
});

test("no node or anchor is named *", async () => {
  expect(await textOf({})).toContain("@anchor{star}");
  expect(await textOf({ split: true })).toContain("@node star\n");
});

test("the identifier <...> keeps its dots", async () => {
  expect(await textOf({})).toContain("fill slot @dots{} <...>\n");
});

test.each([
  ["<p>Use &lt;...> and so on...</p>", "Use <...> and so on@dots{}"],
  ["<p>Kim's '(a 'b) or `(c).</p>", "Kim's @t{'}(a @t{'}b) or @t{`}(c)."],
  [MATHEMATICS, "So @math{x₁ ≤ α} holds.\n\n@display\n@math{a[i] × 2}\n@end display"],
])("%s", async (html, texinfo) => expect(await bodyOf(html, "texinfo")).toBe(texinfo));
