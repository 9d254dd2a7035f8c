// Builds dist/, unless it was built from these very sources. npm asks for a build at each install
// and at each `npx srfidoc` in a clone, and npm test asks too.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.sources";
const COMPILER = "node_modules/@typescript/native/bin/tsc";
const SOURCES = ["src", "scripts", "tsconfig.json", "package.json", "package-lock.json"];

const withLibrary = existsSync(COMPILER);
const sum = `${sumOf(SOURCES)} ${withLibrary ? "whole" : "command line"}`;
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== sum) {
  for (const stale of [STAMP, "dist/lib", "dist/schema"])
    rmSync(stale, { recursive: true, force: true });
  await Promise.all([withLibrary && buildLibrary(), import("./bundle.js")]);
  writeFileSync(STAMP, sum);
  if (!withLibrary) console.error("Built the command line. `npm ci` builds the library too.");
}

async function buildLibrary() {
  // Checking the types is the job of `npm run typecheck`, and takes as long again.
  await run(COMPILER, "--noCheck");
  await run("scripts/library/write-schemas.js");
}

function sumOf(paths, hash = createHash("sha256")) {
  const add = (path) => {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  paths.filter((path) => existsSync(path)).forEach(add);
  return hash.digest("hex");
}

async function run(...args) {
  const [code] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
  if (code !== 0) process.exit(1);
}
