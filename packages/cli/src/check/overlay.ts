import { posix } from "node:path";
import type { Catalog } from "#i18n";
import { declareMessages, defaultCompilerOptions, ownFile } from "#check";
import type { Project } from "./projects.ts";

/** Virtual files, which TypeScript sees on top of the real ones. They are never written to disk. */
export interface Overlay {
  configFile: string;
  files: Record<string, string>;
  symlinks: Record<string, { target: string }>;
}

const mapperName = "tidos-check";

/** Extends the project's config by its components, their mapper and the ambient types. */
export function overlayFor({ folder, config, components, nested }: Project, catalog: Catalog | undefined): Overlay {
  const configFile = `${folder}/tsconfig.tidos-check.json`;
  const messages = `${folder}/tidos-check-messages.d.ts`;
  const mapperFolder = ownFile("./mapper");
  const raw = config?.parsed.raw as { references?: unknown; contentMappers?: { package?: string }[] } | undefined;
  const otherMappers = Array.isArray(raw?.contentMappers)
    ? raw.contentMappers.filter((each) => each?.package !== "tidos")
    : [];
  const patterns = new Set(components.map((file) => `${posix.dirname(file)}/*.tidos`));

  // A `jsconfig.json` implies these by its name, which `extends` does not pass on.
  const { allowJs, skipLibCheck } = config?.parsed.options ?? {};
  const implied = { allowJs, skipLibCheck };
  const extended = {
    extends: config?.file,
    references: raw?.references,
    compilerOptions: {
      ...(config ? implied : defaultCompilerOptions(folder)),
      noEmit: true,
      emitDeclarationOnly: false,
    },
    files: [...(config?.parsed.fileNames ?? []), ownFile("../client.d.ts"), messages],
    // Unlike `files`, these are subject to the project's `exclude`.
    include: config ? [...patterns] : ["**/*"],
    exclude: config ? undefined : ["dist", ...nested],
    contentMappers: [...otherMappers, { package: mapperName, options: { forCommand: true } }],
  };
  const contentMapper = {
    exec: [process.execPath, `${mapperFolder}/main.js`],
    extensions: [".tidos"],
    dynamicConfig: true,
  };
  return {
    configFile,
    files: {
      [configFile]: JSON.stringify(extended),
      [messages]: `export {};\n${declareMessages(catalog)}`,
      [`${mapperFolder}/package.json`]: JSON.stringify({
        name: mapperName,
        version: "0.0.0",
        typescript: { contentMapper },
      }),
      // Emptied, since its fallback declaration for `*.tidos` would hide the import of a component that does not exist.
      [ownFile("../env.d.ts")]: "",
    },
    // TypeScript starts a mapper in its package's folder, so that must be a real one.
    symlinks: { [`${folder}/node_modules/${mapperName}`]: { target: mapperFolder } },
  };
}
