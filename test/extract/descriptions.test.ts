import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { extractText } from "../helpers.js";

const HEAD = "<h1>SRFI 999: Jars</h1><h2>Abstract</h2><p>Jars hold things.</p>";

async function definitionsIn(html, head = HEAD) {
  const document = toDocument(await extractText(`${head}<h2>Specification</h2>${html}`));
  return Object.fromEntries(document.definitions.map((each) => [each.name, each]));
}

const term = (signature) => `<dt>procedure: <code>${signature}</code></dt>`;
const entry = (signatures, text) => `<dl>${signatures.map(term).join("")}<dd>${text}</dd></dl>`;

async function summaries(signatures, text) {
  return Object.values(await definitionsIn(entry(signatures, text))).map(({ summary }) => summary);
}

describe("a summary", () => {
  test.each([
    [
      "Proc must be a procedure of one argument. Calls proc on each thing.",
      "Calls proc on each thing.",
    ],
    ["Proc is a procedure. It defaults to values. This empties jar.", "This empties jar."],
    ["Mutator. Empties the jar. Returns the jar.", "Empties the jar."],
    [
      "<p>Note: jars break.<p>The jar-walk procedure visits all.",
      "The jar-walk procedure visits all.",
    ],
    [
      "Returns <pre>(map proc\n  jar)</pre> or near enough. More.",
      "Returns (map proc jar) or near enough.",
    ],
    [
      "Returns #t if jar is <ul><li>full, or<li>sealed.</ul>",
      "Returns #t if jar is full, or sealed.",
    ],
    [
      "Returns two jars. The first has what proc likes. More.",
      "Returns two jars; the first has what proc likes.",
    ],
    ["Is jar full? Returns a boolean.", "Is jar full?"],
    ["<s>Shakes jar.</s> Stirs jar.", "Stirs jar."],
    ["returns the lid of jar", "Returns the lid of jar."],
  ])("of %j", async (text, summary) => {
    expect(await summaries(["(jar-walk proc jar)"], text)).toEqual([summary]);
  });

  const PAIR = ["(jar-take jar k)", "(jar-drop jar k)"];
  test.each([
    [
      "jar-take returns the first k. jar-drop returns the rest.",
      ["jar-take returns the first k.", "jar-drop returns the rest."],
    ],
    [
      "jar-take keeps k things; jar-drop loses them.",
      ["jar-take keeps k things.", "jar-drop loses them."],
    ],
    [
      "Returns the first/last k things.",
      ["Returns the first k things.", "Returns the last k things."],
    ],
    [
      "These procedures return the front or back part of their argument.",
      ["Returns the front part of its argument.", "Returns the back part of its argument."],
    ],
    [
      "These are the slicers. jar-take keeps k things. jar-drop loses k things.",
      ["jar-take keeps k things.", "jar-drop loses k things."],
    ],
    [
      "These procedures return #t if their arguments are (respectively): rising, or falling.",
      ["Returns #t if its arguments are rising.", "Returns #t if its arguments are falling."],
    ],
    [
      "Keeps the things that fit / do not fit.",
      ["Keeps the things that fit.", "Keeps the things that do not fit."],
    ],
    [
      "Cuts jar at the top / at the bottom by k.",
      ["Cuts jar at the top by k.", "Cuts jar at the bottom by k."],
    ],
    ["Will drop/take k things.", ["Will take k things.", "Will drop k things."]],
  ])("tells apart the names of %j", async (text, expected) => {
    expect(await summaries(PAIR, text)).toEqual(expected);
  });

  test("is never a sibling's", async () => {
    expect(
      await summaries(
        ["(jar-sort jar)", "(jar-sort! jar)"],
        "jar-sort is a pure jar-sort! of jar.",
      ),
    ).toEqual(["jar-sort is a pure jar-sort! of jar.", "Mutating variant of jar-sort."]);
  });

  test("is built from the signature where the text has none", async () => {
    const names = ["(jar? obj)", "(jar->list jar)", "(jar-rattle jar force)"];
    expect(await summaries(names, "It is an error if jar is cracked.")).toEqual([
      "Tests whether obj is a jar.",
      "Converts a jar to a list.",
      "Procedure; takes jar, force.",
    ]);
  });

  test("of a condition type is built from its definition", async () => {
    const found = await definitionsIn(
      `<dl><dt>condition type: <code>&amp;crack</code>${term("(crack? obj)")}${term("(crack-size c)")}
       <dd>This type could be defined by
       <pre>(define-condition-type &amp;crack &amp;error\n  make-crack crack?\n  (size crack-size))</pre></dl>`,
    );
    expect(found["&crack"].summary).toBe("Condition type; a subtype of &error.");
    expect(found["crack?"].summary).toBe("Tests whether an object is a condition of type &crack.");
    expect(found["crack-size"].summary).toBe(
      "Returns the size field of a condition of type &crack.",
    );
  });

  test("of a document's one macro may come from the abstract", async () => {
    const found = await definitionsIn(
      "<p>syntax: <code>(with-jar name body ...)</code></p><p>Name must be an identifier.</p>",
      "<h1>SRFI 999: Jars</h1><h2>Abstract</h2><p>Jars leak. The with-jar form seals one.</p>",
    );
    expect(found["with-jar"].summary).toBe("The with-jar form seals one.");
  });
});

describe("a description", () => {
  test("takes in the sentence that leads into its signature", async () => {
    const found = await definitionsIn(
      `${entry(["(jar-fill jar)"], "Fills jar.")}
       <p>Likewise <code>jar-top</code> fills it to the brim:</p>
       ${entry(["(jar-top jar)"], "For example, with sand.")}`,
    );
    expect(found["jar-fill"].description).toBe("Fills jar.");
    expect(found["jar-top"].description).toBe(
      "Likewise `jar-top` fills it to the brim.\n\nFor example, with sand.",
    );
    expect(found["jar-top"].summary).toBe("jar-top fills it to the brim.");
  });

  test("hands a last paragraph about the next name on to it", async () => {
    const found = await definitionsIn(
      `<p>procedure: <code>(jar-fill jar)</code></p><p>Fills jar.</p>
       <p>The procedure <code>jar-top</code> fills it to the brim.</p>
       <p>procedure: <code>(jar-top jar)</code></p><p>It may spill.</p>`,
    );
    expect(found["jar-fill"].description).toBe("Fills jar.");
    expect(found["jar-top"].description).toMatch(
      /^The procedure `jar-top` fills.*\n\nIt may spill\.$/,
    );
  });

  test("ends at a head that names nothing", async () => {
    const found = await definitionsIn(
      `<p><code>(jar-of x)</code> &nbsp; <i>syntax</i><br>Matches a jar.</p>
       <p>⟨datum⟩ &nbsp; <i>syntax</i><br>Matches itself.</p>`,
    );
    expect(found["jar-of"].description).toBe("Matches a jar.");
  });

  test("is not the text before it for a word that is also a name", async () => {
    const found = await definitionsIn(
      `<p>procedure: <code>(make-jar)</code></p><blockquote>Makes a new jar of glass.</blockquote>
       <p>procedure: <code>(jar x)</code></p><p>procedure: <code>(jar-shake jar)</code></p>`,
    );
    expect(found["jar-shake"].description).toBe("");
  });

  test("goes on through an inner term", async () => {
    const inner = entry(["(jar-lid jar)"], "Gives the lid.");
    const found = await definitionsIn(
      entry(["(jar-open jar)"], `Opens jar.${inner}<p>Then waits.`),
    );
    expect(found["jar-open"].description).toMatch(/^Opens jar\.[^]*Gives the lid[^]*Then waits\.$/);
    expect(found["jar-lid"].description).toBe("Gives the lid.");
  });

  test("takes in each way to call the name, and a heading of examples", async () => {
    const found = await definitionsIn(
      `<h3>Opening</h3>${entry(["(jar-open jar)"], "Opens jar.")}${entry(["(jar-open jar key)"], "Unlocks it.")}
       <h3>Closing</h3><p>procedure: <code>(jar-shut jar)</code></p><p>Shuts jar.</p>
       <h4>Example</h4><p>Shut it twice.</p><h4>History</h4><p>It was cork.</p>`,
    );
    expect(found["jar-open"].description).toMatch(/^Opens jar\.[^]*Unlocks it\.$/);
    expect(found["jar-shut"].description).toMatch(/^Shuts jar\.[^]*Shut it twice\.$/);
  });

  test("of a name that a grammar only shows is the paragraph about it", async () => {
    const found = await definitionsIn(
      `<pre>&lt;definition&gt; --&gt; (define-jar &lt;name&gt; &lt;lid&gt;)\n&lt;lid&gt; --&gt; &lt;identifier&gt;</pre>
       <h3>Meaning</h3><p>Jars vary.</p><p>The <code>define-jar</code> form binds a jar.</p><p>It is shut.</p>`,
    );
    expect(found["define-jar"].description).toMatch(
      /<lid>[^]*\n\nThe `define-jar` form binds a jar\.\n\nIt is shut\.$/,
    );
    expect(found["define-jar"].summary).toBe("The define-jar form binds a jar.");
  });

  test("of such a name may be a paragraph in the passive", async () => {
    const found = await definitionsIn(
      `<pre>&lt;definition&gt; --&gt; (define-jar &lt;name&gt; &lt;lid&gt;)\n&lt;lid&gt; --&gt; &lt;identifier&gt;</pre>
       <h3>Meaning</h3><p>New jars are created with the <code>define-jar</code> form.</p>`,
    );
    expect(found["define-jar"].description).toMatch(
      /New jars are created with the `define-jar` form\.$/,
    );
  });

  test("takes in an example that follows its list item", async () => {
    const found = await definitionsIn(
      `<ul><li>procedure: <code>(jar-open jar)</code><p>Opens jar.</ul>
       <p>An example:</p><pre>(jar-open 1)</pre><p>Jars vary.</p>`,
    );
    expect(found["jar-open"].description).toMatch(/An example:\n\n```scheme\n\(jar-open 1\)\n```$/);
  });

  test("of a family's member speaks of that member", async () => {
    const found = await definitionsIn(
      `<p>Here @ is one of s8, u8, and f32.</p>
       ${entry(["(@jar-size @jar)"], 'Counts what an <i>@jar</i> holds. See <a href="#@jar">this</a>.')}`,
    );
    expect(found["u8jar-size"].summary).toBe("Counts what a u8jar holds.");
    expect(found["s8jar-size"].description).toMatch(/^Counts what an \*s8jar\* holds.*#@jar\)\.$/);
  });

  test("of a name with no text is that of its template, and not its neighbour's", async () => {
    const found = await definitionsIn(
      `${entry(["(*-size c)"], "Counts what the * holds.")}${entry(["(*-empty? c)"], "Is it empty?")}
       ${entry(["(*-clear! c)"], "Empties it.")}<h3>Jars</h3>
       <p>procedure: <code>(make-jar)</code></p><blockquote>Makes a jar of glass.</blockquote>
       <p>procedure: <code>(jar-size jar)</code></p><p>procedure: <code>(jar-shake jar)</code></p>`,
    );
    expect(found["jar-size"].description).toBe("Counts what the jar holds.");
    expect(found["jar-shake"].description).toBe("");
  });
});

describe("a URL", () => {
  const fragments = async (html) =>
    Object.values(await definitionsIn(html)).map(({ url }) =>
      decodeURIComponent(url.split("#")[1]),
    );

  test("has the id of the entry, and quotes the signature where there is none", async () => {
    const html = `<h3 id="use">Use</h3><p>Jars are used thus.</p>${entry(["(jar-fill jar)"], "Fills.")}
      <dl><dt id="top">procedure: <code>(jar-top jar)</code><dd>Tops.</dl>`;
    expect(await fragments(html)).toEqual(["use:~:text=(jar-fill jar)", "top"]);
  });

  test("has the words that tell the signature from an earlier mention", async () => {
    const html = `<p>Call (JAR-FILL jar) first.</p>${entry(["(jar-fill jar)"], "Fills it up well.")}`;
    expect(await fragments(html)).toEqual([":~:text=(jar-fill jar),-Fills it up"]);
  });

  test("escapes what a directive gives a meaning to", async () => {
    const { "jar-a&b": found } = await definitionsIn(entry(["(jar-a&amp;b x)"], "Joins."));
    expect(found.url).toMatch(/#:~:text=%28jar%2Da%26b%20x%29$/);
  });
});
