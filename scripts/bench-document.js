// Made-up documents of any size, for measuring how time grows with the number of definitions.

const SYLLABLES = "ba de fi go ku la me ni po ru sa te vi wo zu".split(" ");

/** A word of its own for each number, and near to many others. */
function wordFor(number) {
  const digits = [...number.toString(SYLLABLES.length).padStart(4, "0")];
  return digits.map((digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)]).join("");
}

/**
 * An SRFI with an index and `count` definitions. Each mentions an undefined name that is close to
 * the defined ones, links to a missing id, and has a misspelling and an example.
 */
export function documentWithNearMisses(count) {
  const names = Array.from({ length: count }, (_, number) => `bag-${wordFor(number)}`);
  const entries = names.map(
    (
      name,
    ) => `<p class="proc def" id="${name}"><code>(${name}</code> <var>bag</var><code>)</code></p>
<p>Returns a part of <var>bag</var>, simliar to <a href="#${name}x"><code>${name}x</code></a>.</p>
<pre>(${name} (list 1 2)) ⇒ 1</pre>`,
  );
  const index = names.map((name, at) => `<code>${at % 10 === 0 ? `${name}q` : name}</code>`);
  return `<!DOCTYPE html>
<meta charset="utf-8">
<title>SRFI 999: Bags</title>
<h1>999: Bags</h1>
<h2>Specification</h2>
<h3>Index</h3>
<ul><li>${index.join("\n<li>")}</ul>
<h3>Procedures</h3>
${entries.join("\n")}
`;
}
