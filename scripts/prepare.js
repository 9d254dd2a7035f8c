// What npm runs in a clone, before it links or packs it.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";

const { env } = process;

// For `npm install --global git+URL`, npm runs an install in its temporary clone, which inherits
// --global. That one fetches no build tools. It also makes the global package a link to the clone,
// through which npm then unpacks the real package, and which it then deletes.
if (env._PACOTE_NO_PREPARE_ && env.npm_config_global_prefix) {
  const modules = process.platform === "win32" ? "node_modules" : "lib/node_modules";
  const installed = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && existsSync(installed) && realpathSync(installed) === realpathSync(".")) {
    rmSync(installed);
    mkdirSync(installed);
  }
}

// `npm ci --workspaces=false` leaves out the compiler on purpose, and npx needs none. Whatever
// installs or packs the package needs the library too.
const needsLibrary = !["ci", "exec"].includes(env.npm_command);
const tools = ["esbuild", ...(needsLibrary ? ["@typescript/native"] : [])];
if (!tools.every((name) => existsSync(`node_modules/${name}`))) {
  const local = "--global=false --location=project --prefix=. --include=dev --include=optional";
  const parts = "--workspaces --workspace=scripts/library --include-workspace-root";
  // Standard output may be npm's list of what it packed.
  execSync(`npm ci ${local} ${parts} --ignore-scripts --no-audit --no-fund`, {
    stdio: ["ignore", 2, 2],
  });
}

await import("./build.js");
