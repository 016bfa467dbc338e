import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defaultServerConditions, loadConfigFromFile } from "vite";
import { defineConfig } from "vitest/config";

// Under this condition, `#compiler` and its kin name the source and not the last build.
const ssr = {
  resolve: { conditions: ["tidos-source", ...defaultServerConditions.filter((each) => each !== "module")] },
};

/** For daily work: the tests that need no build and start no process, less those that try thousands of inputs. */
const quickTests = defineConfig({
  ssr,
  test: {
    include: ["packages/{compiler,runtime,config,i18n,plugin,prettier}/**/*.test.ts"],
    exclude: [
      "**/fixtures/**",
      "**/node_modules/**",
      "**/{limits,long-chain,new-syntax,translator-type,corpus,end-tags,random-*,*-stay*}.test.ts",
      "**/svg/index.test.ts",
    ],
    isolate: false,
    testTimeout: 60_000,
  },
});

const tests = defineConfig({
  test: {
    // Vitest's default leaves a core idle, which on a machine with two is half of it.
    maxWorkers: availableParallelism(),
    projects: [
      {
        ssr,
        test: {
          name: "unit",
          include: ["packages/**/*.test.ts", "bench/src/*.test.ts", "test/**/*.test.ts"],
          exclude: ["**/fixtures/**", "**/node_modules/**"],
          // Loading the compiler anew for each file would take a quarter of the time.
          isolate: false,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        ssr,
        test: {
          name: "e2e",
          include: ["e2e/*.test.ts"],
          globalSetup: "e2e/support/global-setup.ts",
          testTimeout: 180_000,
          hookTimeout: 600_000,
        },
      },
      {
        ssr,
        test: {
          name: "hosts",
          include: ["e2e/hosts/*.test.ts"],
          globalSetup: "e2e/support/global-setup.ts",
          testTimeout: 600_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});

// Vitest runs the tests, and Vite serves the playground. The playground's config imports the built package, so it is
// loaded only when needed.
export default defineConfig(async (environment) => {
  if (process.env.VITEST) return environment.mode === "quick" ? quickTests : tests;
  const root = join(import.meta.dirname, "playground");
  const playground = await loadConfigFromFile(environment, join(root, "vite.config.ts"));
  return { ...playground?.config, root };
});
