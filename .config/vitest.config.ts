import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // These only end a hang. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
