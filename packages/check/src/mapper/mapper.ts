import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { type WarningLevels, warningLevel } from "#compiler";
import { checkUses } from "#i18n";
import { findBundlerConfig } from "#config";
import { ownFile } from "../own-files.ts";
import { declareMessages, findTranslations, mayTranslate, type Translations } from "../translations.ts";
import { compileComponent } from "../compile.ts";
import { toTypeScript } from "../virtual/index.ts";
import { findWarningLevels } from "../warnings.ts";
import { type Output, toOutput } from "./output.ts";

/** What is kept for each project that TypeScript has opened. */
interface ProjectState {
  /** `tidos check` and `tidos lsp` run the compiler themselves. */
  compiles: boolean;
  /** Plain `tsc` would fail on a warning as on an error, so only the language server gets them. */
  isEditor: boolean;
  isForServer: boolean;
  folder: string;
  levels: WarningLevels | undefined;
  translations?: Translations;
  messages: string;
}

interface OpenProject {
  projectHandle: string;
  configFileName: string;
  /** `tidos check` declares the messages itself. */
  options?: { forCommand?: boolean; forServer?: boolean };
  /** `runExternalCode` is a flag of the command line. An editor gives its consent another way. */
  compilerOptions: { runExternalCode?: boolean };
}

interface Transform {
  projectHandle: string;
  fileName: string;
  content: string;
}

const checksModule = ownFile("./types/checks.js");
const scriptTypesModule = ownFile("./types/own-script.js");

/** The methods of TypeScript's content mapper protocol. */
export class Mapper {
  readonly #projects = new Map<string, ProjectState>();

  async openProject({ projectHandle, configFileName, options, compilerOptions }: OpenProject): Promise<object> {
    const forCommand = options?.forCommand === true;
    const isForServer = options?.forServer === true;
    const compiles = !forCommand && !isForServer;
    const folder = dirname(configFileName);
    const translations =
      !forCommand && configFileName && mayTranslate(folder) ? await findTranslations(folder) : undefined;
    const catalog = translations?.catalog;
    const configFile = !forCommand && configFileName ? findBundlerConfig(folder) : undefined;
    const levels = configFile && compiles ? await findWarningLevels(folder, translations) : undefined;
    const isEditor = !forCommand && !compilerOptions.runExternalCode;
    const messages = forCommand ? "" : declareMessages(catalog);
    this.#projects.set(projectHandle, { compiles, isEditor, isForServer, folder, levels, translations, messages });
    return {
      configIdentity: createHash("sha256")
        .update(JSON.stringify([!!catalog, messages, levels]))
        .digest("hex"),
      watchedFiles: [...(catalog?.files ?? []), ...(configFile ? [configFile] : [])],
    };
  }

  closeProject({ projectHandle }: { projectHandle: string }): null {
    this.#projects.delete(projectHandle);
    return null;
  }

  transform({ projectHandle, fileName: filename, content }: Transform): Output {
    const { compiles, isEditor, isForServer, folder, levels, translations, messages } =
      this.#projects.get(projectHandle)!;
    const code = toTypeScript(content, {
      filename,
      checksModule,
      scriptTypesModule,
      messages,
      isForEditor: isEditor,
      isForServer,
    });
    if (!compiles) return toOutput(content, code, [], []);
    const { errors, warnings, dependencies } = compileComponent(() => content, filename);
    // With a catalog, a wrong key is a type error already.
    const isOff = dependencies && translations && !translations.catalog;
    const atLevel = (level: string): typeof warnings =>
      warnings.filter((warning) => warningLevel(warning, folder, levels) === level);
    const allErrors = [...(isOff ? checkUses(undefined, dependencies) : errors), ...atLevel("error")];
    return toOutput(content, code, allErrors, isEditor ? atLevel("warning") : []);
  }
}
