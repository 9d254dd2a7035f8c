import { describe, expect, test } from "vitest";
import { entry, h, indexJars, p, pre } from "./jars.js";

const BASICS = [entry("(jar-find jar query)"), entry("(jar-size jar)")];

describe("notation", () => {
  test.each([
    [
      "is what the text says is not bound",
      [h("Query syntax"), p("These keywords are not bound."), entry("(both query ...)")],
      "both: keyword of jar-find",
    ],
    [
      "is what its section calls a clause of a form",
      [
        entry("(with-jar <clause> ... <body>)"),
        h("Fittings"),
        p("A fitting is written as a clause of with-jar."),
        entry("(lid size)"),
        entry("(label text)"),
      ],
      "lid: clause of with-jar, label: clause of with-jar",
    ],
    [
      "is an alternative for a part of a form",
      [
        entry("(with-jar <clause> ...)", "Each <clause> has one of the following forms:"),
        entry("(lid <size>)"),
        entry("(label <text>)"),
      ],
      "lid: clause of with-jar, label: clause of with-jar",
    ],
    [
      "is what the grammar of a little language lists, and the rest of its chapter",
      [
        h("Query Syntax", 2),
        p("A query is a first-class object made of nested lists."),
        pre(
          "<query> ::=",
          " | <string>          ; That label.",
          " | (* <query> ...)   ; Any number.",
          " | (|\\|| <query> ...)",
          "",
          " | (or <query> ...)",
          " | full | empty",
        ),
        h("Combinations"),
        entry("(* query ...)"),
        entry("(or query ...)"),
        h("States"),
        entry("full"),
        entry("empty"),
        h("Weights"),
        entry("(heavier n)", "Matches what weighs more."),
      ],
      ["*", "or", "full", "empty", "heavier"]
        .map((name) => `${name}: query of jar-find`)
        .join(", "),
    ],
    [
      "is a message, however much it is described like a procedure",
      [
        h("Objects"),
        p("A jar understands the following messages:"),
        entry("(fill! amount)", "Returns the jar."),
        entry("(full?)", "Returns a boolean."),
      ],
      "fill!: message of null, full?: message of null",
    ],
    [
      "is a word that the document only ever quotes",
      [h("Finishes"), entry("matt"), entry("gloss"), pre("(list 'matt 'gloss)")],
      "matt: finish of null, gloss: finish of null",
    ],
    [
      "is a setting that has a meaning, but no binding",
      [h("Options"), p("The following options have a meaning."), entry("depth"), entry("shade")],
      "depth: option of null, shade: option of null",
    ],
    [
      "is a template with no list of members",
      [
        h("Kinds"),
        p("The name of a kind of jar replaces % in these."),
        ...["(make-% n)", "(%-size x)", "(%? x)"].map((each) => entry(each)),
      ],
      "make-%: template of null, %-size: template of null, %?: template of null",
    ],
    [
      "is what has the class",
      [`<div class="notation" data-label="filter" data-of="jar-size">${entry("(big n)")}</div>`],
      "big: filter of jar-size",
    ],
    [
      "is listed by a grammar without brackets, whatever the text says is provided",
      [
        pre("query ::= string", " | (both query ...)", "", " Rarer ones:", " | (heavy n)"),
        h("Weights"),
        p("The following are available if the feature `scales` is provided."),
        entry("(heavy n)"),
      ],
      "heavy: query of jar-find",
    ],
    [
      "borrows Scheme's connectives, and goes on while its forms take the same thing",
      [
        ...[h("Logic"), entry("(and query ...)"), entry("(or query ...)")],
        ...[h("States"), entry("full"), entry("empty")],
        ...[h("Places"), entry("(beside query)")],
        ...[h("Tools"), entry("(simplify query)", "Returns a shorter one.")],
      ],
      ["and", "or", "full", "empty", "beside"].map((name) => `${name}: keyword of null`).join(", "),
    ],
    [
      "is a clause of a program, which is no place in Scheme",
      [
        h("Files"),
        pre("<program clause> --> (needs <name>)"),
        h("Meaning"),
        entry("(needs <name>)"),
      ],
      "needs: program clause of null",
    ],
    [
      "is a value of a parameter, if one of them is quoted",
      [
        entry("(jar-seal grip)"),
        h("Grips"),
        entry("loose"),
        entry("firm"),
        entry("tight"),
        pre("(jar-seal 'firm)"),
      ],
      "loose: grip of jar-seal, firm: grip of jar-seal, tight: grip of jar-seal",
    ],
    [
      "is not a terse procedure under a loose heading",
      [
        h("Options"),
        p("The following options matter."),
        entry("(depth [n])"),
        entry("(shade [n])"),
      ],
      "",
    ],
    [
      "is not what is named after its heading",
      [h("Tags"), p("See the following flags."), entry("(tag-name x)"), entry("(tag-text x)")],
      "",
    ],
    [
      "is not a part of a macro that is said to be a procedure",
      [
        ...[entry("(jar-loop <driver> ... <body>)"), h("Drivers"), p("A driver is a procedure.")],
        ...[entry("(over xs)"), entry("(upto n)")],
      ],
      "",
    ],
    [
      "is what a part of a macro can be",
      [entry("(with-jar <rule> ...)", "A <rule> can be:"), entry("(lid <size>)")],
      "lid: rule of with-jar",
    ],
    [
      "is under the heading of a language that an entry takes",
      [h("The query language"), entry("(inside query)"), entry("(heavy n)")],
      "inside: query of jar-find, heavy: query of jar-find",
    ],
    [
      "is what a procedure returns as a symbol",
      [
        entry("(jar-state jar) -> symbol", "Returns one of the following:"),
        entry("open"),
        entry("shut"),
      ],
      "open: symbol of jar-state, shut: symbol of jar-state",
    ],
    [
      "is not the macro that opens its chapter",
      [
        h("Trying"),
        entry("(attempt <clause> ...)"),
        h("Clauses", 4),
        entry("(spill <x>)"),
        entry("(wipe <x>)"),
      ],
      "spill: clause of attempt, wipe: clause of attempt",
    ],
    [
      "is named after a part of a macro",
      [
        entry("(jar-loop <driver> ... <body>)"),
        h("Drivers"),
        entry("(over xs)"),
        entry("(upto n)"),
      ],
      "over: driver of jar-loop, upto: driver of jar-loop",
    ],
    [
      "is what the examples have only inside quoted lists",
      [h("Sizes"), entry("(above n)"), entry("(below n)"), pre("(jar-find j '(above (below 2)))")],
      "above: size of null, below: size of null",
    ],
    [
      "is a key of a list that an entry takes",
      [entry("(jar-open plist)", "It knows the following keys:"), entry("force"), entry("speed")],
      "force: key of null, speed: key of null",
    ],
    [
      "is a method that is sent",
      [h("Methods"), p("Call one as `(jar 'name)`."), entry("(copy depth)", "Returns a copy.")],
      "copy: method of null",
    ],
    [
      "is what an example has where a macro takes a clause",
      [
        ...[entry("(jar-loop (<clause> ...) <body>)"), h("Totals")],
        ...[entry("(heaviest x)", "Returns the most."), entry("(lightest x)")],
        ...[pre("(jar-loop ((heaviest (jar-size j)))", "  (jar-wipe j))"), h("Care")],
        entry("(jar-wipe jar)"),
      ],
      "heaviest: clause of jar-loop, lightest: clause of jar-loop",
    ],
    [
      "is not what an example has where a procedure takes an option",
      [entry("(jar-open option ...)"), h("Sizes"), entry("(wide n)"), pre("(jar-open (wide 3))")],
      "",
    ],
    [
      "is what a grammar lists, though it opens an example",
      [
        ...[h("Files"), pre("<item> --> (shelf <string>)", "  | (crate <string>)")],
        ...[entry("(shelf name)"), entry("(crate name)"), pre('(shelf "top" (crate "a"))')],
      ],
      "shelf: item of null, crate: item of null",
    ],
    [
      "is not a grammar of which an example evaluates one alternative",
      [
        entry("(shape-width shape)", "Returns its width."),
        ...[h("Shapes"), pre("<shape> ::= (round <n>)", "  | (tall <n>)", "  | (both <shape>)")],
        ...[entry("(tall n)"), pre("(shape-width (tall 3))"), h("Joins"), entry("(both shape)")],
      ],
      "",
    ],
    [
      "is a kind of list that its section defines",
      [
        ...[h("Steps"), p("A step is a list whose car tells what to do.")],
        ...[entry("(pour n)", "Creates a puddle."), entry("(stir n)", "Mixes it.")],
      ],
      "pour: step of null, stir: step of null",
    ],
    [
      "is not a procedure on such a list",
      [h("Steps"), p("A step is a list whose car tells what to do."), entry("(undo step)")],
      "",
    ],
    [
      "is one of the forms below, in a sentence that goes on",
      [
        entry("(with-jar <rule> ...)", "Each <rule> takes one of the forms below, and only once."),
        entry("(lid <size>)"),
      ],
      "lid: rule of with-jar",
    ],
    [
      "is a word that follows the procedure which returns it",
      [
        entry("(jar-state jar) -> symbol", "Uses these where it can."),
        entry("ajar"),
        entry("shut"),
        entry("sealed"),
      ],
      "ajar: symbol of null, shut: symbol of null, sealed: symbol of null",
    ],
    [
      "is a message that its introduction shows being sent",
      [
        ...[h("Talking"), p("Call it as in `(j 'full?)`.")],
        ...[entry("(full?)", "Returns a boolean."), entry("(drain!)", "Returns the rest.")],
        pre("(j 'drain!)"),
      ],
      "full?: message of null, drain!: message of null",
    ],
    [
      "is a subsection of a chapter of exports",
      [
        ...[h("Matching"), p("The library exports the following."), entry("(jar-case <pattern>)")],
        ...[h("Patterns", 4), entry("(heavy <n>)"), pre("(jar-case (heavy 3))")],
      ],
      "heavy: pattern of jar-case",
    ],
    [
      "is not a clause whose keyword is exported",
      [
        ...[entry("(attempt <clause> ...)"), h("Clauses"), entry("(spill <x>)")],
        p("The keywords are exported as auxiliary syntax."),
      ],
      "",
    ],
    [
      "is a clause whose keyword is not among those exported",
      [
        ...[entry("(attempt <clause> ...)"), h("Clauses"), entry("(spill <x>)")],
        ...[entry("(wipe <x>)"), p("The library exports the auxiliary syntax `spill`.")],
      ],
      "wipe: clause of attempt",
    ],
    [
      "is a key of a quoted list, set without the parentheses of a call",
      [
        ...[pre("(jar-find j '(width 3 height 4))"), h("Measures")],
        ...[entry("width n"), entry("height n"), entry("depth n")],
      ],
      "width: measure of null, height: measure of null, depth: measure of null",
    ],
    [
      "is an element of an association list",
      [
        entry("(jar-facts jar)", "The elements of the association list are these."),
        ...[entry("(maker string)"), entry("(made-in year)")],
      ],
      "maker: key of null, made-in: key of null",
    ],
    [
      "is what a file holds",
      [
        h("Recipes"),
        p("A recipe file holds a single datum."),
        entry("(salt n)"),
        entry("(boil n)"),
      ],
      "salt: recipe of null, boil: recipe of null",
    ],
    [
      "is not the macro above its patterns",
      [
        ...[h("Matching"), entry("(jar-case x pattern ...)", "Syntax. Tries each pattern.")],
        ...[p("It knows the following clauses:"), entry("(heavy n)"), entry("(light n)")],
      ],
      "heavy: clause of null, light: clause of null",
    ],
    [
      "is not a clause that a library's declaration exports",
      [
        ...[entry("(attempt <clause> ...)"), h("Clauses"), entry("(spill <x>)")],
        pre("(define-library (srfi 901)", "  (export attempt spill))"),
      ],
      "",
    ],
    [
      "is not a grammar of which an example makes a variable's value",
      [
        ...[h("Shapes"), pre("<shape> ::= (tall <n>)", "  | (both <shape>)")],
        ...[entry("(tall n)"), entry("(both shape)"), pre("(define vase (tall 3))")],
      ],
      "",
    ],
    [
      "is not under a heading whose names are to be imported",
      [
        ...[h("Keywords"), p("To use the names in this section, import `(srfi 901)`.")],
        ...[entry("(tall n)"), entry("(both shape)")],
      ],
      "",
    ],
    [
      "is not the macro that is set like its clauses",
      [
        ...[h("Loops"), entry("(jar-loop <clause> ...)"), entry("(over <xs>)")],
        ...[entry("(upto <n>)"), pre("(jar-loop (over jars) (upto 3))")],
      ],
      "over: clause of jar-loop, upto: clause of jar-loop",
    ],
    [
      "is a list of symbols between two procedures, and neither of those",
      [
        ...[h("Watching"), entry("(watch proc)", "The symbol is one of the following.")],
        ...[entry("ajar"), entry("shut"), entry("sealed"), entry("(unwatch token)")],
      ],
      "ajar: symbol of watch, shut: symbol of watch, sealed: symbol of watch",
    ],
    [
      "is not an option that has a value",
      [
        ...[h("Options"), p("Each of the following options is a power of two.")],
        ...[entry("quick"), entry("quiet")],
      ],
      "",
    ],
    [
      "is not an option that an example evaluates",
      [
        ...[h("Options"), p("These are the following options.")],
        ...[entry("no-lid"), entry("no-label"), pre("(bitwise-ior no-lid no-label)")],
      ],
      "",
    ],
    [
      "is a directive",
      [h("Labels"), entry("~a"), entry("~w")],
      "~a: directive of null, ~w: directive of null",
    ],
    [
      "is not a generic procedure",
      [h("Methods"), p("These dispatch on a class."), entry("(copy jar)", "Returns a copy.")],
      "",
    ],
    [
      "is not what opens an example",
      [
        ...[entry("(jar-loop <driver> ... <body>)"), h("Drivers")],
        ...[entry("(over xs)"), entry("(upto n)"), pre("(upto (+ 1 2))")],
      ],
      "",
    ],
    [
      "is not what the text says is exported",
      [
        h("Patterns"),
        p("These patterns are exported too."),
        entry("(and pattern ...)", "Matches all."),
      ],
      "",
    ],
    [
      "is not a procedure under a heading like that of notation",
      [h("Properties"), p("Jars have these properties."), entry("(weight jar)", "Returns it.")],
      "",
    ],
    [
      "is not a constant",
      [h("Flags"), p("The following flags are constants."), entry("sealed"), entry("chilled")],
      "",
    ],
    [
      "is not a macro that has several forms",
      [h("Macros"), p("A `pickle` form has one of the following shapes:"), entry("(pickle <x>)")],
      "",
    ],
    [
      "is not a family of names with a sign of its own",
      [
        h("Sources"),
        p("A <source> is one of the following:"),
        entry("(:up <n>)"),
        entry("(:down <n>)"),
      ],
      "",
    ],
    [
      "is not what has the class of a binding",
      [h("Queries"), p("These are not bound."), `<div class="binding">${entry("(both x)")}</div>`],
      "",
    ],
  ])("%s", async (_, parts, expected) => {
    const all = Object.values(await indexJars([...BASICS, ...parts]));
    const found = all.filter(({ importable }) => importable === false);
    expect(
      found.map(({ name, notation }) => `${name}: ${notation.label} of ${notation.of}`).join(", "),
    ).toBe(expected);
    expect(found.flatMap(({ library, libraries }) => library ?? libraries)).toEqual([]);
    expect(all.length).toBeGreaterThan(BASICS.length);
  });

  test("is not guessed where classes alone are trusted", async () => {
    const parts = [h("Queries"), p("These are not bound."), entry("(both x)")];
    expect((await indexJars(parts, { markedOnly: true })).both.importable).toBeUndefined();
  });
});

const returning = (...signatures) => signatures.map((each) => entry(each, "Returns it."));

test.each([
  [
    "is the test of a clause in an example",
    [
      ...[entry("(try <clause> ...)"), pre("(try (stuck? (retry)))"), h("Faults")],
      ...returning("(stuck? x)", "(stuck-at x)", "(stuck-for x)"),
    ],
  ],
  [
    "shares its name with a pattern",
    [
      ...[entry("(jar-case <pattern> ...)"), pre("(jar-case (crate a))"), h("Crates")],
      ...returning("(crate x)", "(uncrate c)", "(recrate c)", "(weigh c)"),
    ],
  ],
  [
    "works on an association list",
    [
      ...[h("Environments"), p("An environment is an association list.")],
      ...[entry("(lookup env key)"), entry("(extend env key)")],
    ],
  ],
  [
    "is named like a symbol that another takes",
    [
      ...[h("Logs"), p("Start with `(set-level 'debug)`.")],
      ...[entry("(set-level level)"), entry("(debug text)")],
    ],
  ],
  [
    "follows a sentence on a symbol",
    [
      entry("(jar-mode jar)", "The symbol is one of several, as described below."),
      ...[entry("(shake x)"), entry("(stir x)"), entry("(pour x)")],
    ],
  ],
  [
    "is one of the procedures below",
    [h("Digests"), p("A digest is made by one of the procedures below."), entry("(crc x)")],
  ],
  [
    "reads a file of options",
    [h("Options"), p("A file contains the options."), entry("(fetch x)"), entry("(stash x)")],
  ],
  [
    "is a constant after a procedure that returns a symbol",
    [entry("(jar-kind jar) -> symbol"), entry("width"), entry("height"), entry("depth")],
  ],
  [
    "reaches the elements of an association list",
    [
      entry("(jar-facts jar)", "The elements of an association list are reached as follows:"),
      ...[entry("(front x)"), entry("(back x)")],
    ],
  ],
  [
    "is in a subsection of a chapter that is all exported",
    [
      ...[h("Talk"), p("All of the following are exported."), h("Sending", 4)],
      ...[p("It sends the following messages:"), entry("(ping x)"), entry("(pong x)")],
    ],
  ],
])("a name stays importable though it %s", async (_, parts) => {
  const all = Object.values(await indexJars([...BASICS, ...parts]));
  expect(all.length).toBeGreaterThan(BASICS.length);
  expect(all.filter(({ importable }) => importable === false)).toEqual([]);
});
