import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { examplesSchema, testReportSchema } from "../../src/model/example.js";
import { binary, demo, scratch, srfidoc } from "../helpers.js";
import { jars, pre } from "./helpers.js";

const hasGuile = spawnSync("guile", ["--version"]).status === 0;

const SAMPLE = {
  "srfi-901/lib/jars.sld": `(define-library (kitchen jars)
    (export jar jar-put! jar->list jar-spill jar-count)
    (import (scheme base) (srfi 902))
    (include "jars-body.scm"))`,
  "srfi-901/lib/jars-body.scm": `
    (define-record-type <jar> (new-jar items) jar? (items jar->list set-items!))
    (define (jar . items) (new-jar items))
    (define (jar-put! jar item) (set-items! jar (cons item (jar->list jar))))
    (define (jar-spill jar) (reverse (jar->list jar)))
    (define (jar-count jar) (size (jar->list jar))) ; the end`,
  "srfi-902/902.sld": `(define-library (srfi 902)
    (export size) (import (scheme base)) (begin (define size length)))`,
};

const repository = (body) => scratch({ ...SAMPLE, "srfi-901/srfi-901.html": jars(body) });
const TEST = ["test", "srfi-901", "--sample", "--scheme", "guile"];

function run(cwd, ...flags) {
  const { stdout, status } = srfidoc([...TEST, "--format", "json", ...flags], { cwd });
  const { findings, examples } = testReportSchema.parse(JSON.parse(stdout));
  return { status, findings, messages: findings.map(({ message }) => message), ...examples };
}

test("examples prints JSON that fits its schema", () => {
  const { documents } = examplesSchema.parse(JSON.parse(srfidoc(["examples", demo]).stdout));
  expect(documents[0].examples.map(({ result }) => result)).toEqual([
    "2",
    "0",
    "((a . 2) (b . 1))",
  ]);
});

test.each([
  [[], "no Scheme is on the PATH"],
  [["--scheme", "chez"], "scheme-chez-srfi"],
  [["--command", "no-such-scheme -r7"], "there is no program `no-such-scheme`"],
  [["--command", `"${process.execPath}" --version`], "must run an R7RS or R6RS program"],
  [["--import", "(srfi"], "Expected one library name"],
])("test %j says what is wrong", (flags, message) => {
  const { status, stderr } = srfidoc(["test", demo, ...flags], { env: { PATH: scratch() } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe.skipIf(!hasGuile)("test", () => {
  test("passes what is right, however it is written", () => {
    const lines = [
      "(jar-count (jar 1 2)) => 2",
      "(jar 1 2) => (1 2)",
      "(jar 1 (jar 2)) => #<jar 1 #<jar 2>>",
      "(jar 1 2) => (jar 1 2)",
      "(jar-spill (jar 1 2 3)) => (2 1 3)",
      "(let ([f (λ (x) x)]) (f '(a))) => '(a)",
      "(memq 'a '(a)) => true",
      "(sqrt 2) => 1.414",
      "(floor/ 5 2) => 2 1",
      "(car '()) => error",
      "(fold + 0 '(1 2)) => 3",
      '(begin (display "noise") 1) => 1',
      "(twice 2) => 4",
      "(define (twice n) (* 2 n))",
    ];
    expect(run(repository(pre(...lines)))).toMatchObject({ messages: [], passed: 13, status: 0 });
  });

  test("reports what is wrong, at its line", () => {
    const lines = [
      "(jar-count (jar)) => 5",
      "(jar->list (jar 1 2)) => (2 1)",
      "(sqrt 2) => 1.424",
      "(jar-count 'jam) => 1",
      "(jar-cuont (jar)) => 0",
      "(+ 1 2) => raises an exception",
      "(jar-count (jar) => 0",
    ];
    const { findings, messages, status } = run(repository(pre(...lines)));
    expect(messages).toEqual([
      "expected `5`, got `0`",
      "expected `(2 1)`, got `(1 2)`",
      "expected `1.424`, got `1.4142135623730951`",
      expect.stringMatching(/^expected `1`, but it raised: .*jam/),
      "expected `0`, but `jar-cuont` is not defined; did you mean `jar-count`?",
      "expected an error, got `3`",
      "expected `0`, but its parentheses never close",
    ]);
    expect([status, findings[0]]).toMatchObject([1, { line: 9, rule: "example-result" }]);
    expect(findings[3]).toMatchObject({ line: 12, rule: "example-error" });
  });

  test("says when there is no example to run", () => {
    const { status, stderr } = srfidoc(TEST, { cwd: repository(pre("(jar 1)")) });
    expect(stderr).toContain("found no example that states its result");
    expect(status).toBe(0);
  });

  test("skips what it cannot judge, and says why", () => {
    const marker = join(scratch(), "touched");
    const body = [
      pre("(frobnicate 1) => 2", "(+ 1 2) => error", "(jar) => an empty jar"),
      pre(`(begin (close-port (open-output-file "${marker}")) 1) => 1`),
      `<!-- srfidoc-disable-next example-result -->${pre("(+ 1 1) => 3")}`,
    ];
    const cwd = repository(body.join(""));
    expect(run(cwd).skipReasons).toEqual({
      "free-name": 1,
      "need-not-raise": 1,
      unchecked: 1,
      system: 1,
      marked: 1,
    });
    expect(existsSync(marker)).toBe(false);
    expect([run(cwd, "--allow-system").passed, existsSync(marker)]).toEqual([1, true]);
  });

  test("loses only the example that hangs, floods or crashes", () => {
    const lines = [
      "(let loop () (loop)) => 1",
      "(let loop () (display (make-string 9999)) (loop)) => 1",
      "(primitive-_exit 3) => 1",
      "(+ 1 2) => 3",
    ];
    expect(run(repository(pre(...lines)), "--timeout", "2", "--allow-system")).toMatchObject({
      passed: 1,
      messages: [
        "expected `1`, but it did not end in 2 s",
        "expected `1`, but it printed more than 1 MB",
        "expected `1`, but it ended the process (status 3)",
      ],
    });
  });

  test("keeps a baseline", () => {
    const cwd = repository(pre("(jar-count (jar)) => 5"));
    expect(srfidoc([...TEST, "--write-baseline", "known.json"], { cwd }).status).toBe(0);
    expect(run(cwd, "--baseline", "known.json")).toMatchObject({ status: 0, failed: 1, known: 1 });
  });

  test("fails where no library can be imported", () => {
    const { status, stderr } = srfidoc(["test", demo, "--scheme", "guile"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("importing (srfi 999) failed")]);
  });

  test("runs any Scheme by --command and --import", () => {
    const cwd = scratch({
      "a.html": jars(pre("(xcons 1 2) => (2 . 1)")),
      scheme: 'exec guile --no-auto-compile --r7rs "$1"',
    });
    const flags = ["--command", "sh ./scheme", "--import", "(srfi 1)"];
    expect(srfidoc(["test", "a.html", ...flags], { cwd }).stderr).toContain("1 passed");
  });

  test("leaves no process and no folder after Ctrl-C", async () => {
    const [temporary, pidFile] = [scratch(), join(scratch(), "pid")];
    const note = `(call-with-output-file "${pidFile}" (lambda (port) (write (getpid) port)))`;
    const child = spawn(process.execPath, [binary, ...TEST, "--allow-system", "--timeout", "99"], {
      cwd: repository(pre(`(begin ${note} (let loop () (loop))) => 1`)),
      env: { ...process.env, TMPDIR: temporary },
    });
    const patiently = { timeout: 90_000 };
    const pid = await vi.waitFor(() => JSON.parse(readFileSync(pidFile, "utf8")), patiently);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(readdirSync(temporary)).toEqual([]);
    // Where nothing collects orphans, an ended process stays listed as Z.
    const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout;
    await vi.waitFor(() => expect(state() ?? "").toMatch(/^\s*(?:Z|$)/), patiently);
  });

  test("an SRFI 64 suite goes on past bad examples", () => {
    const lines = [
      "(xcons 1 3) => (1 . 3)",
      "(if) => 1",
      "(let loop () (loop)) => error",
      "(+ #zz 1) => 1",
      "(xcons 1 2) => (2 . 1)",
    ];
    const cwd = scratch({ "a.html": jars(pre(...lines)) });
    srfidoc(["examples", "a.html", "-f", "srfi-64", "--import", "(srfi 1)", "-o", "a.scm"], {
      cwd,
    });
    expect(readFileSync(join(cwd, "a.scm"), "utf8")).toContain(
      ";; Copyright © 2026 Robin Example.",
    );
    const flags = ["--no-auto-compile", "--r7rs", "a.scm"];
    const { stdout } = spawnSync("guile", flags, { cwd, encoding: "utf8" });
    expect(stdout).toMatch(/FAIL srfi-901 line 9\n.*FAIL srfi-901 line 10\n/);
    expect(stdout).toMatch(/passes +1\n.*failures +2\n.*skipped tests +2\n/);
  });
});
