import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { checkUses } from "#i18n";
import { ownFile } from "../own-files.ts";
import { declareMessages, findTranslations, mayTranslate, type Translations } from "../translations.ts";
import { compileComponent } from "../compile.ts";
import { toTypeScript } from "../virtual/index.ts";
import { type Output, toOutput } from "./output.ts";

interface Project {
  /** `tidos check` runs the compiler and declares the messages itself. */
  forCommand: boolean;
  translations?: Translations;
  messages: string;
}

interface OpenProject {
  projectHandle: string;
  configFileName: string;
  options?: { forCommand?: boolean };
}

interface Transform {
  projectHandle: string;
  fileName: string;
  content: string;
}

const checksModule = ownFile("./types/checks.js");

/** The methods of TypeScript's content mapper protocol. */
export class Mapper {
  readonly #projects = new Map<string, Project>();

  async openProject({ projectHandle, configFileName, options }: OpenProject): Promise<object> {
    const forCommand = options?.forCommand === true;
    const folder = dirname(configFileName);
    const translations =
      !forCommand && configFileName && mayTranslate(folder) ? await findTranslations(folder) : undefined;
    const { catalog, configFile } = translations ?? {};
    const messages = forCommand ? "" : declareMessages(catalog);
    this.#projects.set(projectHandle, { forCommand, translations, messages });
    return {
      configIdentity: createHash("sha256").update(`${!!catalog}${messages}`).digest("hex"),
      watchedFiles: [...(catalog?.files ?? []), ...(configFile ? [configFile] : [])],
    };
  }

  closeProject({ projectHandle }: { projectHandle: string }): null {
    this.#projects.delete(projectHandle);
    return null;
  }

  transform({ projectHandle, fileName: filename, content }: Transform): Output {
    const { forCommand, translations, messages } = this.#projects.get(projectHandle)!;
    const code = toTypeScript(content, { filename, checksModule, messages, isForEditor: !forCommand });
    if (forCommand) return toOutput(content, code, []);
    const { errors, dependencies } = compileComponent(() => content, filename);
    // With a catalog, a wrong key is a type error already.
    const isOff = dependencies && translations && !translations.catalog;
    return toOutput(content, code, isOff ? checkUses(undefined, dependencies) : errors);
  }
}
