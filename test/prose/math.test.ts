import { describe, expect, test } from "vitest";
import { plainText } from "../../src/prose/plain-text.js";
import { typeset } from "../../src/prose/tex/typeset.js";
import { bodyOf } from "../manual/helpers.js";

const tex = String.raw;
const SCRIPT = '<script src="mathjax/tex-chtml.js"></script>';

test.each([
  [tex`[l_0,u_0)\times\cdots\times[l_{k-1},u_{k-1})`, "[l₀, u₀) × ⋯ × [lₖ₋₁, uₖ₋₁)"],
  [tex`0\leq i<2^{32}`, "0 ≤ i < 2³²"],
  [tex`-x+(-1)`, "−x + (−1)"],
  [tex`\frac{a+b}2 = \sqrt{n}`, "(a + b)/2 = √n"],
  [tex`\left\{\pi^{-1}(i)\mid i\in\mathbb Z\right\}`, "{π⁻¹(i) | i ∈ ℤ}"],
  [tex`\operatorname{ceiling}(n_\text{upper-bound})`, "ceiling(n_(upper-bound))"],
  [tex`\log n + \max(a,b)`, "log n + max(a, b)"],
  [tex`\begin{pmatrix}a&b\\c&d\end{pmatrix}`, "(a b; c d)"],
])("%s reads %s", (source, words) => expect(plainText(typeset(source))).toBe(words));

test.each([tex`\constructor x`, "{a", "a}", "a^", "{".repeat(5000)])(
  "TeX that can't be set is refused (%#)",
  (source) => expect(typeset(source)).toBeUndefined(),
);

describe("in Markdown", () => {
  test.each([
    ["gfm", tex`a $x_i\leq n$.`, tex`a $x_i\leq n$.`],
    ["gfm", tex`a \(\{b\}*{c}_1&lt;2\)`, tex`a $\lbrace b\rbrace \ast {c} _ 1\lt 2$`],
    ["gfm", tex`a $$x^2$$ b`, "a\n\n$$x^2$$\n\nb"],
    ["gfm", "the $k$th", "the *k*th"],
    ["markdown", tex`a $x_i\leq n^2$.`, "a *x*<sub>*i*</sub> ≤ *n*²."],
    ["markdown", tex`a $\foo x$`, tex`a \\foo x`],
    ["gfm", "a <code>$x$</code>", "a `$x$`"],
  ])("%s writes %s as %s", async (to, html, markdown) =>
    expect(await bodyOf(`${SCRIPT}<p>${html}</p>`, to)).toBe(markdown),
  );

  test("with no script on the page, only a command shows that dollar signs hold TeX", async () => {
    expect(await bodyOf("<p>$1 to $n</p>", "gfm")).toBe("&#36;1 to &#36;n");
    expect(await bodyOf(tex`<p>$a\times b$</p>`)).toBe("*a* × *b*");
  });
});
