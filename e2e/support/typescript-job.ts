import { expect } from "vitest";
import { type App, fetchText } from "./index.ts";

const classes = `
export @log class Service {
  constructor(@log name: string) {}
  @log greet() {}
}`;

/** The same decorated class stands in frontmatter and in a module with a template. Two components import each other. */
export const typescriptApp = {
  "vite.config.js":
    'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ server: "src/server.ts" })] };',
  "tsconfig.json": JSON.stringify({ compilerOptions: { experimentalDecorators: true }, include: ["src"] }),
  "src/log.ts": `export function logger(calls: string[]) {
    return (_: unknown, key?: string, detail?: unknown) => void calls.push(\`\${key}:\${typeof detail}\`);
  }`,
  "src/module.ts": `import { html } from "tidos";
    import { logger } from "./log.ts";
    const calls: string[] = [];
    const log = logger(calls);${classes}
    export const fromModule = html\`<p>\${calls.join()}</p>\`;`,
  "src/Card.tidos": `---
import Block from "./Block.tidos";
import { logger } from "./log.ts";
import { fromModule } from "./module.ts";
export const calls: string[] = [];
export const log = logger(calls);${classes}
if (props.fails) throw new Error("Line 11");
---
{#if props.isInner}<p>{calls.join()}</p>{fromModule}{:else}<Block />{/if}`,
  "src/Block.tidos": `---
import Card from "./Card.tidos";
export const kinds = { card: Card };
---
<kinds.card isInner />`,
  "src/server.ts": `import { view } from "tidos";
    import Card from "./Card.tidos";
    function render(fails: boolean) {
      try {
        return view(Card, { fails });
      } catch (error) {
        return (error as Error).stack;
      }
    }
    export default { fetch: (request: Request) => new Response(render(request.url.endsWith("/fails"))) };`,
};

export async function expectTypeScriptJob(app: App) {
  const calls = "<p>greet:object,undefined:number,undefined:undefined</p>";
  const dev = await app.dev();
  expect(await fetchText(dev.url)).toBe(calls + calls);
  expect(await fetchText(`${dev.url}/fails`)).toContain("Card.tidos:11:");
  await app.run("vite", "build");
  expect(await fetchText((await app.preview()).url)).toBe(calls + calls);
}
