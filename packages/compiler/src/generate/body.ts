import type { Generator } from "./generator.ts";
import { join, type Js, js } from "./js.ts";
import type { Helper } from "./module.ts";

/** What surrounds the nodes that are being generated. */
export interface Place {
  /** Whether elements here are the file's outermost. A string is the code that tells at render time. */
  isRoot: boolean | string;
  inHtml: boolean;
  inHead: boolean;
  /** In `<template>`, `<noscript>` or `<svg>`, from where nothing moves to the head. */
  staysPut: boolean;
  /** In `<title>` or `<textarea>`. */
  textOnly: boolean;
  inOption: boolean;
  /** Directly in a `<table>`. */
  inTable: boolean;
}

export const nowhere: Place = {
  isRoot: false,
  inHtml: false,
  inHead: false,
  staysPut: false,
  textOnly: false,
  inOption: false,
  inTable: false,
};

/** The statements of one function that writes markup. Static markup is merged until something dynamic comes. */
export class Body {
  readonly generator: Generator;
  readonly #statements: Js[] = [];
  #static = "";

  constructor(generator: Generator) {
    this.generator = generator;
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
  aside(code: Js): void {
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
  help(offset: number, helper: Helper, ...values: Js[]): void {
    const { generator } = this;
    this.line([generator.at(offset), generator.call(helper, generator.out, ...values), ";"]);
  }

  /** A function that writes what `fill` generates. */
  closure(fill: (body: Body) => void, ...parameters: Js[]): Js {
    const body = new Body(this.generator);
    fill(body);
    return js`(${join([this.generator.out, ...parameters])}) => {\n${body.finish()}}`;
  }

  /** `Html` that writes what `fill` generates. It may be rendered in another page, so it brings its styles. */
  slot(fill: (body: Body) => void): Js {
    const { generator } = this;
    const uses = generator.classUses;
    const closure = this.closure((body) => {
      fill(body);
      if (generator.classUses === uses) return;
      const scoped = generator.styles.filter((_, index) => !generator.facts.styles[index]!.global);
      for (const style of scoped) body.useStyle(style);
    });
    return generator.call("slot", closure);
  }

  useStyle(name: string): void {
    this.aside(`${this.generator.out}.style(${name});`);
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
