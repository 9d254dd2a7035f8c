import { describe, expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { collection, srfiHtml } from "./collection.js";
import { schemaFaults } from "./schemas.js";

describe("show NAME", () => {
  test("prints the signature, the description, the import form and the URL", () => {
    const { stdout, stderr, status } = collection().run(["show", "make-pile"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout.split("\n")).toEqual([
      "SRFI 901: Piles",
      "",
      "  procedure: (make-pile size [fill]) → pile",
      "",
      "    Makes a pile of size things.",
      "",
      "  (import (srfi 901))",
      expect.stringMatching(/^ {2}https:\/\/srfi.schemers.org\/srfi-901\/srfi-901.html/),
      "",
    ]);
  });

  test("puts final SRFIs first, marks the others, and narrows with --srfi", () => {
    const { run } = collection();
    expect(run(["show", "pile-fold"]).stdout.match(/^SRFI.*/gm)).toEqual([
      "SRFI 901: Piles",
      "SRFI 902: Rows (draft)",
      "SRFI 900: Heaps (withdrawn)",
    ]);
    expect(run(["show", "pile-fold", "--srfi", "900"]).stdout.match(/^SRFI \d+/gm)).toEqual([
      "SRFI 900",
    ]);
  });

  test("takes names that look like options or like JavaScript's own", () => {
    const { run } = collection();
    for (const name of ["->pile", "constructor", "__proto__"]) {
      expect(run(["show", name]).stdout).toContain(`(${name} obj)`);
    }
    expect(run(["show", "toString"]).status).toBe(1);
    expect(run(["show", "--jsno", "pile?"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("unknown option '--jsno'"),
    });
  });

  test("explains a miss", () => {
    const { run, home } = collection();
    const misses = [
      [["mkae-pile"], "no SRFI defines mkae-pile; did you mean make-pile?"],
      [["zebra"], "no SRFI defines zebra"],
      [["row-ref", "--srfi", "901"], "SRFI 901 has no row-ref; it is in SRFI 902"],
      [["row-ref", "--srfi", "5"], `there is no SRFI 5 in ${home}`],
      [["5"], `there is no SRFI 5 in ${home}`],
    ];
    for (const [args, message] of misses) {
      const expected = { status: 1, stdout: "", stderr: `srfidoc: ${message}\n` };
      expect(run(["show", ...args])).toMatchObject(expected);
    }
  });

  test("wraps to the width, and has no colour or pager off a terminal", () => {
    const env = { COLUMNS: "30", NO_COLOR: "", FORCE_COLOR: "", PAGER: "echo paged", CI: "true" };
    const { stdout } = collection().run(["show", "topmost"], env);
    expect(stdout).toContain("    Takes one. It is an error\n    if the pile is empty.\n");
    expect(stdout).not.toContain("\x1b");
  });

  test("--json prints an index of what was found", () => {
    const index = JSON.parse(collection().run(["show", "pile-fold", "--json"]).stdout);
    expect(schemaFaults("index", index)).toEqual([]);
    expect(index.documents.map((each) => [each.srfi, each.definitions.length])).toEqual([
      [901, 1],
      [902, 1],
      [900, 1],
    ]);
  });
});

test("show NUMBER summarises the SRFI", () => {
  const { run } = collection();
  const { stdout } = run(["show", "902"]);
  expect(stdout).toContain("SRFI 902: Rows (draft)\n  by Robin Example\n\n    All about rows.\n");
  expect(stdout).toContain("    pile-fold row-ref\n");
  expect(run(["show", "SRFI", "902"]).stdout).toBe(stdout);
  expect(run(["show", "srfi-902"]).stdout).toBe(stdout);
  expect(run(["show", "(srfi 902)"]).stdout).toBe(stdout);
});

test("an empty name is refused", () => {
  expect(collection().run(["show", ""])).toMatchObject({
    status: 2,
    stderr: "error: the name is empty\n",
  });
});

test("a search that finds nothing suggests a near name", () => {
  expect(collection().run(["search", "tpomost"])).toMatchObject({
    status: 1,
    stderr: "srfidoc: nothing matches tpomost; did you mean topmost?\n",
  });
});

test("with no SRFIs, show says how to get them", () => {
  const { status, stderr } = collection().run(["show", "fold"], { SRFI_HOME: scratch() });
  expect(status).toBe(2);
  expect(stderr).toContain("srfi.tgz");
});

test("no control character of a document is printed", () => {
  const noise = "\x1b[31m\x07\x9b2J\u202e&#27;";
  const html = (text) =>
    srfiHtml(903, [["(loud x)", `Loud ${text}.</p><pre>(loud ${text})</pre><p>`]], {
      title: `T${text}`,
    });
  const { run, home } = collection({
    // Without the padding, so many control characters would mark the file as binary.
    "srfi-903/srfi-903.html": `<meta charset="utf-8">${html(noise)}${" ".repeat(2000)}`,
    "srfi-903/srfi-903-1.1.html": html("quiet"),
  });
  const sides = [`${home}/srfi-903/srfi-903-1.1.html`, `${home}/srfi-903`];
  const commands = [
    ...[
      ["show", "loud"],
      ["show", "903"],
      ["search", "loud"],
    ].flatMap((args) => [args, [...args, "--json"]]),
    ...["text", "json", "markdown"].map((format) => ["diff", ...sides, "--format", format]),
    ...["json", "jsonl", "editor", "scheme-index", "sexp", "ctags"].map((format) => [
      "index",
      home,
      "-f",
      format,
    ]),
  ];
  for (const args of commands) {
    const { stdout, stderr } = run(args);
    expect(stdout, args.join(" ")).toContain("loud");
    expect(stdout + stderr, args.join(" ")).not.toMatch(/[^\P{Cc}\n\t]|\u202e/u);
  }
});

test("a library is known by its other names", () => {
  const { run } = collection({ "srfi-1/srfi-1.html": srfiHtml(1, [["(fold f x xs)"]]) });
  expect(run(["show", "(scheme list)"]).stdout).toContain("(import (scheme list))");
  expect(run(["show", "fold", "--library", "srfi/1"]).stdout).toContain("Also in (scheme list).");
  expect(run(["show", "(srfi 1 more)"])).toMatchObject({
    status: 1,
    stderr: "srfidoc: no library (srfi 1 more); expected (srfi 1)\n",
  });
});
