import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["packages/**/*.test.ts", "bench/src/*.test.ts", "test/**/*.test.ts"],
          exclude: ["**/fixtures/**", "**/node_modules/**"],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: "e2e",
          include: ["e2e/*.test.ts"],
          globalSetup: "e2e/support/global-setup.ts",
          testTimeout: 180_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
