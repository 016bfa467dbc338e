// The files are text here, not a folder to copy, because npm drops or renames a .gitignore in a package.
import type { Manifest } from "./manifest.ts";
import { favicon, sources } from "./sources.ts";
import { templateFiles, templates } from "./templates.ts";

const tsconfig = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "strict": true,
    "allowImportingTsExtensions": true,
    "verbatimModuleSyntax": true,
    "skipLibCheck": true,
    "noEmit": true,
    "types": ["node", "vite/client", "tidos/env"]
  },
  "contentMappers": [{ "package": "tidos" }],
  "include": ["src", "vite.config.ts"]
}
`;

const viteConfig = `import tidos from "tidos/vite";
import { defineConfig } from "vite";

export default defineConfig({
  // With htmx, Turbo or Datastar, add styles: "linked". See node_modules/tidos/docs/guides/partial-updates.md.
  plugins: [tidos({ server: "src/server.ts" })],
});
`;

// The override keeps Prettier from rewrapping `html` templates, whose rules for whitespace it does not know.
const prettierConfig = `{
  "plugins": ["tidos/prettier"],
  "overrides": [
    { "files": "*.{js,ts}", "options": { "embeddedLanguageFormatting": "off" } }
  ]
}
`;

/** The nearest name that npm accepts. */
function packageName(folderName: string): string {
  const plain = folderName.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = (plain.match(/[a-z\d]+/g) ?? []).join("-").slice(0, 200);
  return name === "" || name === "tidos" ? "my-site" : name;
}

/** `tidos` is what the project's package.json asks for under that name. */
export function projectFiles(
  folderName: string,
  tidos: string,
  own: Manifest,
  template?: string,
): Record<string, string> {
  const added = template === undefined ? undefined : templates[template];
  const manifest = {
    name: packageName(folderName),
    private: true,
    type: "module",
    engines: own.engines,
    scripts: {
      dev: "vite dev",
      check: "tidos check",
      format: "prettier --write .",
      build: "vite build",
      start: "srvx serve --prod --dir dist --entry server.js --static client",
      ...added?.scripts,
    },
    dependencies: { ...added?.dependencies, srvx: own.dependencies.srvx, tidos },
    devDependencies: {
      "@types/node": "^20.19.0",
      prettier: "^3.0.0",
      typescript: "^7.1.0",
      vite: "^8.0.0",
      ...added?.devDependencies,
    },
  };
  return {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    "tsconfig.json": tsconfig,
    "vite.config.ts": viteConfig,
    ".prettierrc.json": prettierConfig,
    ".gitignore": "node_modules/\ndist/\n",
    ...(template === undefined ? sources : templateFiles(template)),
    "public/favicon.svg": favicon,
  };
}
