import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { expect, onTestFinished, test } from "vitest";
import { applyChanges } from "../../src/cli/fetch/apply.js";
import { fetchCollection } from "../../src/cli/fetch/fetch-collection.js";
import { binary, scratch } from "../helpers.js";

/** Each entry is a file's text, or the fields of its header. */
function archive(entries) {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const body = Buffer.from(typeof entry === "string" ? entry : "");
    const fields = typeof entry === "string" ? {} : entry;
    const header = new Header({ path, type: "File", mode: 0o644, size: body.length, ...fields });
    header.encode();
    return [header.block, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

async function serve(respond) {
  const server = createServer(respond).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/srfi.tgz`;
}

const asFile = (bytes) => join(scratch({ "srfi.tgz": bytes }), "srfi.tgz");
const fetchInto = (home, entries) => fetchCollection(asFile(archive(entries)), home);

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== ".srfidoc-fetched.json")
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  return Object.fromEntries(
    files.map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );
}

const FIRST = { "srfi-1/srfi-1.html": "one", "srfi-1/old/a.scm": "a", "srfi-2/srfi-2.html": "two" };

test("takes the repositories' plain files, and nothing else", async () => {
  const home = join(scratch(), "new/srfi");
  await fetchInto(home, {
    "./index.html": "site",
    "./srfi-1/srfi-1.html": "one",
    "./srfi-1/.git/config": "hook",
    "./srfi-1/link": { type: "SymbolicLink", linkpath: "../.." },
    "./srfi-1/link/escaped": "inside",
    "./srfi-common/admin/srfi-data.scm": "()",
  });
  expect(contents(join(home, "../.."))).toEqual({
    "new/srfi/srfi-1/srfi-1.html": "one",
    "new/srfi/srfi-1/link/escaped": "inside",
    "new/srfi/srfi-common/admin/srfi-data.scm": "()",
  });
});

test("an update adds, replaces and removes, but keeps what the user wrote", async () => {
  const home = scratch();
  await fetchInto(home, FIRST);
  writeFileSync(join(home, "srfi-2/srfi-2.html"), "mine");
  writeFileSync(join(home, "srfi-2/notes.txt"), "notes");
  const next = { "srfi-1/srfi-1.html": "ONE", "srfi-2/srfi-2.html": "TWO", "srfi-3/x.scm": "x" };
  expect(await fetchInto(home, next)).toEqual({
    added: ["srfi-3/x.scm"],
    updated: ["srfi-1/srfi-1.html"],
    removed: ["srfi-1/old/a.scm"],
    edited: ["srfi-2/srfi-2.html"],
    clones: [],
  });
  expect(contents(home)).toEqual({
    ...next,
    "srfi-2/srfi-2.html": "mine",
    "srfi-2/notes.txt": "notes",
  });
  expect(readdirSync(join(home, "srfi-1"))).toEqual(["srfi-1.html"]);

  writeFileSync(join(home, "srfi-2/srfi-2.html"), "two");
  expect((await fetchInto(home, next)).updated).toEqual(["srfi-2/srfi-2.html"]);
});

test("clones and linked folders are left as they are", async () => {
  const elsewhere = scratch({ "srfi-2.html": "linked" });
  const home = scratch({ "srfi-1/.git/HEAD": "ref" });
  symlinkSync(elsewhere, join(home, "srfi-2"));
  expect(await fetchInto(home, FIRST)).toMatchObject({ added: [], clones: ["srfi-1", "srfi-2"] });
  expect(contents(elsewhere)).toEqual({ "srfi-2.html": "linked" });
  await expect(fetchInto(join(home, "srfi-1"), FIRST)).rejects.toThrow(/is a git clone/);
});

const changed = { "srfi-1/srfi-1.html": "ONE".repeat(5000) };
test.each([
  ["a path that leads out", archive({ ...changed, "srfi-1/../../out": "x" }), /leads out/],
  ["an absolute path", archive({ ...changed, "/srfi-1/out": "x" }), /leads out/],
  ["too much", archive({ ...changed, "srfi-1/big": { size: 2e9 } }), /too large/],
  ["a cut archive", archive(changed).subarray(0, -20), /not a whole/],
  ["a web page", Buffer.from("<html>".repeat(200)), /not a whole/],
  ["another archive", archive({ "other/a": "a" }), /no srfi-N folder/],
])("%s is refused, and the collection stays whole", async (_, bytes, message) => {
  const home = scratch();
  await fetchInto(home, FIRST);
  await expect(fetchCollection(asFile(bytes), home)).rejects.toThrow(message);
  expect(contents(home)).toEqual(FIRST);
});

test("a move that fails is undone", () => {
  const folder = scratch(FIRST);
  const fresh = scratch({ "srfi-1/srfi-1.html": "ONE", "srfi-3/x": "x" });
  const incoming = ["srfi-1/srfi-1.html", "srfi-3/x", "srfi-2/srfi-2.html"];
  expect(() =>
    applyChanges({ folder, fresh, aside: scratch() }, incoming, ["srfi-1/old/a.scm"]),
  ).toThrow(/cannot write/);
  expect(contents(folder)).toEqual(FIRST);
  expect(readdirSync(folder)).toEqual(["srfi-1", "srfi-2"]);
});

test("a record that names a file outside the repositories is not obeyed", async () => {
  const record = { formatVersion: 1, source: null, etag: null, files: { "../x": "0" } };
  const home = scratch({ ".srfidoc-fetched.json": JSON.stringify(record) });
  await expect(fetchInto(home, FIRST)).rejects.toThrow(/is damaged/);
});

test("an unchanged archive is downloaded again only if a file is missing", async () => {
  const url = await serve(({ headers }, response) =>
    headers["if-none-match"] === '"1"'
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag: '"1"' }).end(archive(FIRST)),
  );
  const home = scratch();
  await fetchCollection(url, home);
  expect(await fetchCollection(url, home)).toBeUndefined();
  rmSync(join(home, "srfi-2"), { recursive: true });
  expect((await fetchCollection(url, home)).added).toEqual(["srfi-2/srfi-2.html"]);
});

test.each([
  ["an error", (response) => response.writeHead(404).end(), /answered 404 Not Found/],
  ["a broken line", (response) => response.write("x", () => response.destroy()), /cannot download/],
])("%s from the server leaves nothing behind", async (_, respond, message) => {
  const parent = scratch();
  const url = await serve((_, response) => respond(response));
  await expect(fetchCollection(url, join(parent, "srfi"))).rejects.toThrow(message);
  expect(readdirSync(parent)).toEqual([]);
});

const run = (url, SRFI_HOME, done) =>
  execFile(process.execPath, [binary, "fetch", "--from", url], { env: { SRFI_HOME } }, done);

test("the command says what it did", async () => {
  const home = scratch();
  mkdirSync(join(home, "srfi-2/.git"), { recursive: true });
  const url = await serve((_, response) => response.end(archive(FIRST)));
  const [error, , messages] = await new Promise((done) => run(url, home, (...all) => done(all)));
  expect(error).toBeNull();
  expect(messages).toMatch(/: 2 files added\n.*git clones or links: srfi-2\n$/);
});

test("Ctrl-C leaves nothing behind", async () => {
  const home = scratch();
  const url = await serve((_, response) => response.write("x", () => child.kill("SIGINT")));
  const child = run(url, home);
  expect((await once(child, "exit"))[1]).toBe("SIGINT");
  expect(readdirSync(home)).toEqual([]);
});
