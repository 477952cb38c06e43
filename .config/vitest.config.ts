import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // The default leaves a core idle, which on a CI machine is half of them.
    maxWorkers: "100%",
    // These only end a hang. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
