import { test } from "vitest";
import { createApp } from "./support/index.ts";
import { expectTypeScriptJob, typescriptApp } from "./support/typescript-job.ts";

test("decorators follow the project's tsconfig.json, and components may import each other, in dev and built", () =>
  expectTypeScriptJob(createApp(typescriptApp)));
