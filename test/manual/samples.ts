import fc from "fast-check";
import { SEEDED } from "./helpers.js";

export const STYLES = ["em", "strong", "code", "var"];

export const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), SEEDED);

export const JARS = `<h1>SRFI 901: Jars</h1><h2>Specification</h2>
<p>Below, <code>@</code> stands for each of <code>u8</code>, <code>s8</code>, <code>u16</code>,
<code>s16</code> and <code>f32</code>.</p>
<p><code>(@jar-count</code> <var>jar</var><code>)</code></p><p>Returns how many are in it.</p>
<p><code>(make-@jar</code> <var>size</var><code>)</code></p><p>Returns a jar.</p>
<p><code class="def proc">(jar/lid? obj)</code></p><p>Returns whether it’s a lid.</p>
<p><code class="def proc">(* jar ...)</code></p><p>Multiplies jars.</p>
<p><code class="def syntax">(fill slot ... &lt;...>)</code></p><p>Fills them.</p>`;

export const MATHEMATICS = String.raw`<p>So $x_1 \le \alpha$ holds.</p><p>$$a[i] \times 2$$</p>`;
