// Times look-up with the SRFIs in DIR and their index stored: `show` against a bare Node, and the
// language server's hover as its client sees it.
//
//   node scripts/bench-lookup.js DIR
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

const BINARY = fileURLToPath(new URL("../dist/bin/srfidoc.js", import.meta.url));
const SHOW_RUNS = 31;
const HOVERS = 1000;
/** The hovered file has this many lines, and is edited before every tenth hover. */
const FILE_LINES = 1000;
const HOVERS_PER_EDIT = 10;
const IMPORTED_SRFIS = 10;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("usage: node scripts/bench-lookup.js DIR");
  process.exit(2);
}
const cache = mkdtempSync(join(tmpdir(), "srfidoc-bench-"));
// Extra certificates slow every start of Node alike, which would flatter the ratio.
const env = { ...process.env, SRFI_HOME: resolve(folder), XDG_CACHE_HOME: cache };
delete env.NODE_EXTRA_CA_CERTS;

function run(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { time: performance.now() - start, stdout };
}

function percentile(times, share) {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1];
}

/** Each run shows another name, taken evenly from the whole index. */
function timeShow(matches) {
  const [bare, show] = [[], []];
  for (let index = 0; index < SHOW_RUNS; index++) {
    const { name } = matches[Math.floor((index * matches.length) / SHOW_RUNS)];
    bare.push(run("-e", "0").time);
    show.push(run(BINARY, "show", "--", name).time);
  }
  return [percentile(bare, 0.5), percentile(show, 0.5)];
}

/** A program that imports the lowest-numbered SRFIs and calls one of their names on each line. */
function sampleProgram(matches) {
  const numbers = [...new Set(matches.flatMap(({ srfi }) => srfi ?? []))].sort((a, b) => a - b);
  const imported = numbers.slice(0, IMPORTED_SRFIS);
  const names = matches.filter(({ srfi }) => imported.includes(srfi)).map(({ name }) => name);
  const calls = Array.from({ length: FILE_LINES }, (_, line) => {
    return `(${names[line % names.length]} (lambda (x) (+ x ${line})) "text" '(a b))`;
  });
  return [`(import ${imported.map((srfi) => `(srfi ${srfi})`).join(" ")})`, ...calls].join("\n");
}

async function timeHovers(text) {
  const server = spawn(process.execPath, [BINARY, "lsp"], { env });
  const client = createProtocolConnection(server.stdout, server.stdin);
  try {
    client.listen();
    const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
    await client.sendRequest("initialize", { processId: null, rootUri: null, capabilities });
    const textDocument = { uri: "untitled:bench.scm", languageId: "scheme", version: 0, text };
    await client.sendNotification("textDocument/didOpen", { textDocument });

    const { uri } = textDocument;
    const times = [];
    for (let index = 0; index <= HOVERS; index++) {
      const position = { line: 1 + ((index * 37) % FILE_LINES), character: 1 };
      if (index % HOVERS_PER_EDIT === 1) {
        const end = { line: position.line, character: 999 };
        await client.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: index },
          contentChanges: [{ range: { start: end, end }, text: " " }],
        });
      }
      const start = performance.now();
      const hover = await client.sendRequest("textDocument/hover", {
        textDocument: { uri },
        position,
      });
      times.push(performance.now() - start);
      if (!hover) throw new Error(`no hover on line ${position.line}`);
    }
    return times;
  } finally {
    client.dispose();
    server.kill();
  }
}

try {
  const first = run(BINARY, "search", "--json", "--regex", ".");
  const { matches } = JSON.parse(first.stdout);
  const [bare, show] = timeShow(matches);
  const [start, ...hovers] = await timeHovers(sampleProgram(matches));
  const ms = (time) => `${time.toFixed(1)} ms`;
  console.log(`first use, indexing ${matches.length} definitions: ${ms(first.time)}`);
  console.log(
    `show: ${ms(show)}, ${(show / bare).toFixed(2)} x node -e 0 at ${ms(bare)} (at most 2.5)`,
  );
  console.log(
    `hover: ${ms(percentile(hovers, 0.95))} at the 95th percentile (at most 10), ` +
      `median ${ms(percentile(hovers, 0.5))}; the first, which loads the index, ${ms(start)}`,
  );
} finally {
  rmSync(cache, { recursive: true, force: true });
}
