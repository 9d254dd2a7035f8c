import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/setup.ts",
    // Many tests start the built binary, which is slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
