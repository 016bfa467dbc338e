import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";
import { installPacked, manifestOf } from "./install.ts";
import { run } from "./run.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, which is removed after the run. */
    scratch: string;
    /** What `npm pack` made. */
    tarball: string;
    /** A project that has the tarball installed. Apps in folders under it share its packages. */
    installed: string;
  }
}

const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** At the versions that the checkout has. */
const fromCheckout = ["vite", "rollup", "vitest", "hono", "prettier", "typescript", "@types/node"];
const others = {
  sass: "1",
  tailwindcss: "4",
  "@tailwindcss/vite": "4",
  lit: "3",
  express: "5",
  juice: "12",
  nodemailer: "10",
  "@mdx-js/rollup": "3",
  "remark-frontmatter": "5",
  "remark-mdx-frontmatter": "6",
  "rehype-mdx-import-media": "1",
  "vite-imagetools": "9",
  "happy-dom": "21",
  "@testing-library/dom": "10",
};

/** Packs the package and installs it, once for all e2e tests. `TIDOS_E2E_DIR` keeps the install between runs. */
export default async function setup(project: TestProject) {
  const kept = process.env.TIDOS_E2E_DIR;
  if (kept) mkdirSync(kept, { recursive: true });
  const scratch = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "tidos-e2e-")));
  const cleanUp = () => (kept ? undefined : rmSync(scratch, { recursive: true, force: true }));
  const { name, version } = manifestOf(checkout);
  const tarball = join(scratch, `${name}-${version}.tgz`);
  const installed = join(scratch, "installed");
  const versions = fromCheckout.map((each) => [each, manifestOf(join(checkout, "node_modules", each)).version]);

  try {
    await run("npm", ["pack", "--pack-destination", scratch], { cwd: checkout });
    await installPacked(installed, tarball, { ...Object.fromEntries(versions), ...others });
  } catch (error) {
    cleanUp();
    throw error;
  }

  project.provide("scratch", scratch);
  project.provide("tarball", tarball);
  project.provide("installed", installed);
  return cleanUp;
}
