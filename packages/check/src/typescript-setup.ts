// Which TypeScript a project needs, and how it is set up where the project does not say.
import { createRequire } from "node:module";

/** Why this version will not do, if it will not. `who` starts the sentence. */
export function refuseTypeScript(who: string, version: string | undefined): string | undefined {
  const [major = 0, minor = 0] = version?.split(".").map(Number) ?? [];
  if (major > 7 || (major === 7 && minor >= 1)) return undefined;
  const install = "Install it with: npm install --save-dev typescript@^7.1";
  return `${who} needs TypeScript 7.1 or later, and this project has ${version ?? "none"}. ${install}`;
}

/** For a project that has no `tsconfig.json`. */
export function defaultCompilerOptions(folder: string): object {
  return {
    strict: true,
    module: "preserve",
    allowImportingTsExtensions: true,
    allowJs: true,
    jsx: "preserve",
    skipLibCheck: true,
    types: defaultTypes(folder),
  };
}

/** `import.meta.env` and imported assets are typed where the project has Vite. */
function defaultTypes(folder: string): string[] {
  try {
    createRequire(`${folder}/package.json`).resolve("vite");
    return ["*", "vite/client"];
  } catch {
    return ["*"];
  }
}
