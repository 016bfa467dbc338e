import type { UnitSummary } from "../analyze/units.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js } from "./js.ts";
import type { Helper } from "./module.ts";

/** What surrounds the nodes that are being generated. */
export interface EmitContext {
  /** Whether elements here are the file's outermost. A string is the code that tells at render time. */
  isRoot: boolean | string;
  inHead: boolean;
  /** In `<title>` or `<textarea>`. */
  textOnly: boolean;
  inOption: boolean;
  /** In a `<datalist>`, or in a `<select>` that has no `value`. */
  inPlainList: boolean;
}

export const detachedContext: EmitContext = {
  isRoot: false,
  inHead: false,
  textOnly: false,
  inOption: false,
  inPlainList: false,
};

export const rootContext: EmitContext = { ...detachedContext, isRoot: true };

interface SlotOptions {
  /** An `html` template and a snippet of the module have no writer around them. */
  hasOrigin?: boolean;
  /** The unit whose markup the slot is, if that is not the one around it. */
  unit?: UnitSummary;
}

/** Parsers need far more stack for a function in an argument than for a declared one, so deeper ones are declared. */
const deepestInline = 32;

/** The statements of one function that writes markup. Static markup is merged until something dynamic comes. */
export class Body {
  readonly generator: Generator;
  /** The render unit that this function is a part of. */
  readonly unit: UnitSummary;
  /** Whether it writes only the paths to a file's fragments, for the `only` option. Functions inside it do the same. */
  isPruned: boolean;
  /** Whether it writes a `*.txt.tidos` file's text, as opposed to HTML, which that file's templates do. */
  isPlainText: boolean;
  readonly #statements: Js[] = [];
  /** How many functions surround this one. */
  readonly #depth: number;
  /** The function around this one. */
  readonly #outer: Body | undefined;
  #static = "";
  #needsScopedStyles = false;

  constructor(generator: Generator, outer: Body | undefined, unit: UnitSummary) {
    this.generator = generator;
    this.unit = unit;
    this.isPruned = outer?.isPruned ?? false;
    this.isPlainText = outer?.isPlainText ?? false;
    this.#outer = outer;
    this.#depth = outer ? outer.#depth + 1 : 0;
  }

  /** The body of a function inside this one. */
  inner(unit: UnitSummary = this.unit): Body {
    return new Body(this.generator, this, unit);
  }

  /** The statement that declares `getContext`, in a unit that uses it. A generator function changes its writer. */
  bindContext(when: "now" | "at each call" = "now"): string {
    if (!this.unit.builtIns.has("getContext")) return "";
    const reader = `${this.generator.module.helper("contextReader")}(${this.generator.out})`;
    return `const getContext = ${when === "now" ? reader : `(context) => ${reader}(context)`};\n`;
  }

  /** Says that this function writes a scoping class, so each slot that it is part of has to bring the file's styles. */
  requireScopedStyles(): void {
    if (this.#needsScopedStyles) return;
    this.#needsScopedStyles = true;
    this.#outer?.requireScopedStyles();
  }

  markup(text: string): void {
    this.#static += text;
  }

  /** Adds a statement, or a part of one such as `} else {`. */
  line(code: Js): void {
    this.#flush();
    this.#statements.push(code, "\n");
  }

  /** Adds a statement that writes nothing here, so that the markup on both sides can still merge. */
  lineWithoutOutput(code: Js): void {
    this.#statements.push(code, "\n");
  }

  /** Calls a method of the writer for the node at `offset`. */
  write(offset: number, method: string, ...values: Js[]): void {
    const { generator } = this;
    this.line(js`${generator.at(offset)}${generator.out}.${method}(${join(values)});`);
  }

  /** Writes an attribute whose value may turn out to be absent. */
  attribute(offset: number, name: string, value: Js): void {
    this.#flush();
    this.write(offset, "attribute", this.generator.module.chunk(` ${name}="`), value);
  }

  /** Calls a helper that takes the writer first. */
  callHelper(offset: number, helper: Helper, ...values: Js[]): void {
    const { generator } = this;
    this.line([generator.at(offset), generator.call(helper, generator.out, ...values), ";"]);
  }

  /** A function that writes what `fill` generates. */
  closure(fill: (body: Body) => void, ...parameters: Js[]): Js {
    const body = this.inner();
    fill(body);
    return this.#function(js`(${join([this.generator.out, ...parameters])})`, [this.bindContext(), body.finish()]);
  }

  /** Like `closure`, for statements that `yield`. */
  generatorFunction(fill: (body: Body) => void): string {
    const body = this.inner();
    fill(body);
    const name = this.generator.module.unique("part");
    const { generator } = this;
    this.lineWithoutOutput(
      js`function* ${name}(${generator.out}) {\n${this.bindContext("at each call")}${body.finish()}}`,
    );
    return name;
  }

  /** A function that returns what `result` generates. `parameters` has its parentheses. */
  returning(parameters: Js, result: (body: Body) => Js): Js {
    if (this.#depth < deepestInline) return js`${parameters} => ${result(this)}`;
    const body = this.inner();
    body.line(js`return ${result(body)};`);
    return this.#function(parameters, body.finish());
  }

  #function(parameters: Js, statements: Js): Js {
    if (this.#depth < deepestInline) return js`${parameters} => {\n${statements}}`;
    const name = this.generator.module.unique("part");
    this.lineWithoutOutput(js`function ${name}${parameters} {\n${statements}}`);
    return name;
  }

  /**
   * `Html` that writes what `fill` generates. It may be rendered in another page, so it brings its styles, and
   * remembers the writer around it.
   */
  slot(fill: (body: Body) => void, { hasOrigin = true, unit = this.unit }: SlotOptions = {}): Js {
    const { generator } = this;
    const origin = hasOrigin ? [generator.out] : [];
    const helper = this.isPlainText ? "textSlot" : hasOrigin ? "writtenSlot" : "slot";
    return generator.call(helper, this.closureWithStyles(fill, unit), ...origin);
  }

  /** Like `closure`, for markup that the file's styles may not reach. It brings them if it writes a scoping class. */
  closureWithStyles(fill: (body: Body) => void, unit: UnitSummary = this.unit): Js {
    const body = this.inner(unit);
    fill(body);
    if (body.#needsScopedStyles) body.lineWithoutOutput(this.generator.useScopedStyles());
    return this.#function(`(${this.generator.out})`, [body.bindContext(), body.finish()]);
  }

  /** Keeps this place for what `fill` generates later, on a shallower stack. */
  postpone(fill: (body: Body) => void): void {
    const body = this.inner();
    this.line(body.#statements);
    // The slots around it are finished before it is known whether it writes a scoping class.
    if (this.generator.scoped) this.requireScopedStyles();
    this.generator.recursion.postpone(() => {
      fill(body);
      body.#flush();
    });
  }

  useStyle(name: string): void {
    this.lineWithoutOutput(`${this.generator.out}.style(${name});`);
  }

  /** All that the function writes, if that is static markup. */
  staticMarkup(): string | undefined {
    return this.#statements.length === 0 ? this.#static : undefined;
  }

  finish(): Js {
    this.#flush();
    return this.#statements;
  }

  #flush(): void {
    if (!this.#static) return;
    const { out, module } = this.generator;
    this.#statements.push(`${out}.markup(${module.chunk(this.#static)});\n`);
    this.#static = "";
  }
}
