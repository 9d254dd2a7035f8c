import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/setup.ts",
    // The default leaves a core idle, and loads the whole source again for each file.
    maxWorkers: "100%",
    isolate: false,
    // Many tests start the built binary, which is slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
