// Holds our S-expression reader and printer against Guile's `read`, on the files given.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { layOutDatum, printDatum } from "../dist/lib/sexp/print.js";
import { readData } from "../dist/lib/sexp/read.js";

const SAME_DATA = `
(use-modules (srfi srfi-1))
(read-enable 'r7rs-symbols)
(read-enable 'r6rs-hex-escapes)
(read-enable 'hungry-eol-escapes)
(define (read-all path)
  (call-with-input-file path
    (lambda (port) (unfold eof-object? identity (lambda (_) (read port)) (read port)))
    #:encoding "UTF-8"))
(let loop ((paths (cdr (command-line))))
  (unless (null? paths)
    (display (if (equal? (read-all (car paths)) (read-all (cadr paths))) "same\\n" "other\\n"))
    (loop (cddr paths))))`;

const paths = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "srfidoc-"));
const faults = [];
const pairs = paths.flatMap((path, index) => {
  const data = readData(readFileSync(path, "utf8"));
  const printed = data.map((datum) => layOutDatum(datum)).join("\n");
  const flat = (all) => all.map((datum) => printDatum(datum)).join("\n");
  if (flat(readData(printed)) !== flat(data)) faults.push(`${path}: does not read back`);
  const copy = join(folder, `${index}.scm`);
  writeFileSync(copy, printed);
  return [path, copy];
});

const guile = spawnSync("guile", ["-c", SAME_DATA, ...pairs], { encoding: "utf8" });
rmSync(folder, { recursive: true });
const verdicts = (guile.stdout ?? "").split("\n");
paths.forEach((path, index) => {
  if (verdicts[index] !== "same") faults.push(`${path}: Guile reads other data`);
});
console.log([...faults, `${paths.length} files read, ${faults.length} faults`].join("\n"));
process.stderr.write(guile.error?.message ?? guile.stderr);
process.exitCode = faults.length > 0 ? 1 : 0;
