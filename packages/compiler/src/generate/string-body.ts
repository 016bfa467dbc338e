import { Body } from "./body.ts";
import { join, type Js, js, quote } from "./js.ts";

/**
 * Takes the place of a function's body, to give its markup as one string expression. A head entry is needed as a
 * string, and joining one costs far less than printing it to the buffer and reading it out again.
 */
export class StringBody extends Body {
  readonly #terms: Js[] = [];
  #text = "";
  #needsStatements = false;

  override markup(text: string): void {
    this.#text += text;
  }

  override attribute(offset: number, name: string, value: Js): void {
    this.#add(offset, this.generator.call("attributeMarkup", quote(` ${name}="`), value));
  }

  override write(offset: number, method: string, ...values: Js[]): void {
    if (method === "quoted") this.#add(offset, this.generator.call("quotedMarkup", ...values));
    else this.#needsStatements = true;
  }

  override line(): void {
    this.#needsStatements = true;
  }

  override lineWithoutOutput(): void {
    this.#needsStatements = true;
  }

  /** The expression, unless the markup takes more than text and attribute values. */
  expression(): Js | undefined {
    return this.#needsStatements ? undefined : join([...this.#terms, quote(this.#text)], " + ");
  }

  #add(offset: number, term: Js): void {
    if (this.#text) this.#terms.push(quote(this.#text));
    this.#terms.push(js`${this.generator.at(offset)}${term}`);
    this.#text = "";
  }
}
