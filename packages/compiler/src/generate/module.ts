import type * as internal from "#runtime/internal";
import { quote } from "./js.ts";

export type Helper = keyof typeof internal;

/** The start of a generated module. Each string is one line, and ends in a line feed. */
export interface Header {
  imports: string[];
  constants: string[];
  /** The constants that only the component needs, and that wait for its first render. */
  lazyConstants: string[];
}

/** A prefix for generated names: the first of `$$`, `$$1$`, `$$2$`… that is not in the code, even as Unicode escapes. */
export function freePrefix(code: string): string {
  if (!code.includes("$$") && !code.includes("\\u")) return "$$";
  const text = code.replace(/\\u(?:([\da-f]{4})|\{([\da-f]{1,5})\})/gi, (_, short?: string, long?: string) =>
    String.fromCodePoint(Number.parseInt((short ?? long)!, 16)),
  );
  if (!text.includes("$$")) return "$$";
  const taken = new Set(text.match(/(?<=\$\$)\d+(?=\$)/g));
  let number = 1;
  while (taken.has(String(number))) number++;
  return `$$${number}$`;
}

/** The names, imports and constants of one generated module. */
export class Module {
  readonly #prefix: string;
  readonly #helpers = new Set<Helper>();
  readonly #imports = new Map<string, string>();
  readonly #chunks = new Map<string, string>();
  readonly #counts = new Map<string, number>();
  readonly #importLines: string[] = [];
  readonly #statements: string[] = [];
  /** Each is a name and its value. */
  readonly #constants: [string, string][] = [];
  /** How many of those have to exist when the module has loaded. */
  #eagerCount = 0;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** A name that no user's code can collide with. */
  name(word: string): string {
    return this.#prefix + word;
  }

  unique(word: string): string {
    const count = (this.#counts.get(word) ?? 0) + 1;
    this.#counts.set(word, count);
    return this.name(word + count);
  }

  helper(name: Helper): string {
    this.#helpers.add(name);
    return this.name(name);
  }

  constant(word: string, value: string): string {
    const name = this.unique(word);
    this.#constants.push([name, value]);
    return name;
  }

  /** Says that code outside the component may use the constants that there are so far. */
  keepConstantsEager(): void {
    this.#eagerCount = this.#constants.length;
  }

  /** Adds a statement that runs when the module loads. */
  statement(code: string): void {
    this.#statements.push(`${code};\n`);
  }

  /** The constant that holds `text`, encoded. */
  chunk(text: string): string {
    const name = this.#chunks.get(text) ?? this.constant("html", `${this.helper("chunk")}(${quote(text)})`);
    this.#chunks.set(text, name);
    return name;
  }

  /** The local name of an export of another module. `*` is the whole module. */
  import(word: string, from: string, exported = "default"): string {
    const key = `${exported} ${from}`;
    let name = this.#imports.get(key);
    if (!name) {
      name = this.unique(word);
      this.#imports.set(key, name);
      const clause =
        exported === "*"
          ? `* as ${name}`
          : exported === "default"
            ? name
            : `{ ${/^\w+$/.test(exported) ? exported : quote(exported)} as ${name} }`;
      this.#importLines.push(`import ${clause} from ${quote(from)};\n`);
    }
    return name;
  }

  importForEffects(from: string): void {
    this.#importLines.push(`import ${quote(from)};\n`);
  }

  /** The module's own lines of plain JavaScript. Call it when all else has been generated. */
  header(): Header {
    const helpers = [...this.#helpers].sort().map((name) => `${name} as ${this.name(name)}`);
    const runtime = helpers.length > 0 ? [`import { ${helpers.join(", ")} } from "tidos/internal";\n`] : [];
    // A bundler may then drop the constants of a branch, a template or a snippet that nothing uses.
    const pure = (value: string): string => (value.startsWith(this.#prefix) ? `/* @__PURE__ */ ${value}` : value);
    const constants = this.#constants.map(([name, value]) => `const ${name} = ${pure(value)};\n`);
    return {
      imports: runtime.concat(this.#importLines),
      constants: this.#statements.concat(constants.slice(0, this.#eagerCount)),
      lazyConstants: constants.slice(this.#eagerCount),
    };
  }
}
