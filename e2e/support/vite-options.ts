// Vite's own build options, on the app `deployed`.
import { expect } from "vitest";
import { type App, eventually } from "./index.ts";

function configure(app: App, options: string) {
  return app.edit("vite.config.js", "plugins", `${options}, plugins`);
}

/** Renders the page with the built server. */
export async function builtPage(app: App, setUp = "") {
  app.write({
    "print.js": `${setUp}
      const { default: server } = await import("./dist/server.js");
      console.log(await (await server.fetch()).text());`,
  });
  return (await app.run("print.js")).stdout;
}

export async function expectEntriesAndManifest(app: App) {
  const input = '{ "jobs/mail": "src/mail.ts", page: "index.html" }';
  configure(app, `build: { manifest: true, rollupOptions: { input: ${input} } }`).write({
    "src/mail.ts": 'import { view } from "tidos";\nimport Home from "./Home.tidos";\nconsole.log(view(Home));',
  });
  await app.run("vite", "build");
  const manifest = JSON.parse(app.read("dist/.vite/manifest.json"));
  expect(manifest["src/server.ts"]).toMatchObject({ file: "server.js", src: "src/server.ts", isEntry: true });
  expect(JSON.stringify(manifest)).not.toContain("tidos&");
  expect(app.list("dist").filter((name) => /menu|logo/.test(name) && !name.startsWith("client/"))).toEqual([]);
  for (const output of [await builtPage(app), (await app.run("dist/jobs/mail.js")).stdout]) {
    for (const source of ["src/menu.ts", "src/logo.svg"]) {
      expect(output).toContain(`src="/${manifest[source].file}"`);
      expect(app.list("dist/client")).toContain(manifest[source].file);
    }
  }
}

export async function expectRuntimeUrls(app: App) {
  const runtime = "{ runtime: `globalThis.cdn + ${JSON.stringify(name)}` }";
  const render = `(name, { ssr, hostType }) => (ssr && hostType === "js" ? ${runtime} : { relative: true })`;
  await configure(app, `experimental: { renderBuiltUrl: ${render} }`).run("vite", "build");
  const html = await builtPage(app, 'globalThis.cdn = "https://cdn.example/";');
  for (const name of ["menu", "logo", "site"]) expect(html).toContain(`="https://cdn.example/assets/${name}-`);
}

export async function expectWatchToRecover(app: App) {
  app.edit("src/lazy.ts", "title =", "title = =");
  const watcher = await app.start(/lazy\.ts/, "vite", "build", "--watch");
  const scripts = () => app.list("dist/client").map((name) => app.read(`dist/client/${name}`));
  // The error is printed a moment before its files are watched, so the edit is made until it is seen.
  await eventually(() => {
    if (!watcher.output().includes("built in")) app.write({ "src/lazy.ts": 'export const title = "Mended";' });
    return scripts().join();
  }).toContain("Mended");
}
