import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

/** The tests import `src/`, and get the compiled library, which Node runs with no transform. */
const compiled = {
  name: "compiled",
  enforce: "pre",
  resolveId(name, importer) {
    if (!importer || !name.startsWith(".")) return undefined;
    const path = relative(join(root, "src"), resolve(dirname(importer), name));
    const built = join(root, "dist/lib", path);
    return !path.startsWith("..") && existsSync(built) ? built : undefined;
  },
};

/** Packages run as they do for users, and not in their slower builds for development. */
const asPublished = {
  name: "as-published",
  configResolved({ ssr }) {
    ssr.resolve.conditions = ["node"];
  },
};

export default defineConfig({
  plugins: [compiled, asPublished],
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/setup.ts",
    setupFiles: "test/tuning.ts",
    server: { deps: { external: [/\/dist\/lib\//] } },
    // The default leaves a core idle, and loads the whole source again for each file.
    maxWorkers: "100%",
    isolate: false,
    // Many tests start the built binary, which is slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
