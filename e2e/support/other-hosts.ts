import { join } from "node:path";
import { inject } from "vitest";
import { type App, createApp } from "./index.ts";
import { installPacked } from "./install.ts";

/** Installs the package beside other versions or tools. Gives a `createApp` whose apps use them, `node` included. */
export async function installHost(name: string, packages: Record<string, string>) {
  const folder = join(inject("scratch"), `host-${name.replace(/\W+/g, "-")}`);
  await installPacked(folder, inject("tarball"), packages);
  return (source: ConstructorParameters<typeof App>[0]) => {
    const app = createApp(source, folder);
    if (packages.node) app.node = join(folder, "node_modules/node/bin/node");
    return app;
  };
}

export type CreateApp = Awaited<ReturnType<typeof installHost>>;
