import type { Code, ComponentNames, Span } from "#compiler";
import type { Checks } from "../types/checks.ts";

/** Ties a stretch of virtual text to the source. */
export interface Mapping {
  virtual: Span;
  source: Span;
  /**
   * - `copy`: the same text in both.
   * - `name`: one name in two spellings, such as `data-id` and `"data-id"`.
   * - `echo`: such a name once more, for its errors alone.
   * - `anchor`: generated text, whose errors belong at that place.
   * - `key`: a prop's name, as a copy in which the editor completes nothing.
   * - `completion`: a copy of a name, a value or an empty place in a tag, for the editor's completion alone.
   * - `file`: the component's name, which is defined by the file as a whole.
   */
  kind: "copy" | "name" | "echo" | "anchor" | "key" | "completion" | "file";
}

/** TypeScript's view of a component. */
export interface VirtualCode {
  text: string;
  /** In the order of the virtual text. */
  mappings: Mapping[];
  /** Virtual text whose errors would only repeat one that is reported elsewhere. */
  muted: Span[];
}

/** Collects virtual text together with its ties to the source. */
export class Writer {
  readonly source: string;
  /** The name of the constant that holds the `Checks`. It occurs nowhere in the source. */
  readonly checks: string;
  /** `tidos check` would only be slowed by code that is there for completion. */
  readonly isForEditor: boolean;
  readonly snippets: ComponentNames["snippets"];
  readonly code: VirtualCode = { text: "", mappings: [], muted: [] };
  #names = 0;

  constructor(source: string, isForEditor: boolean, { snippets }: ComponentNames) {
    this.snippets = snippets;
    this.source = source;
    this.isForEditor = isForEditor;
    const longestRun = (source.match(/\$+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 1);
    this.checks = "$".repeat(longestRun + 1);
  }

  newName(): string {
    return `${this.checks}${++this.#names}`;
  }

  write(text: string): this {
    this.code.text += text;
    return this;
  }

  map(kind: Mapping["kind"], { start, end }: Span, text: string): this {
    const offset = this.code.text.length;
    this.code.mappings.push({ kind, source: { start, end }, virtual: { start: offset, end: offset + text.length } });
    return this.write(text);
  }

  anchor(place: Span, text: string): this {
    return this.map("anchor", place, text);
  }

  copy(span: Span): this {
    return span.end > span.start ? this.map("copy", span, this.source.slice(span.start, span.end)) : this;
  }

  /** Copies an expression so that it can stand as one argument or one property's value. */
  expression(code: Code): this {
    const isList = code.ast.type === "SequenceExpression";
    if (isList) this.anchor(code, "(");
    // TypeScript offers imports at the end of a name only if that position has an exact mapping of its own.
    this.copy(code).map("copy", { start: code.end, end: code.end }, "").write(" ");
    if (code.text.includes("//")) this.write("\n");
    return isList ? this.anchor(code, ")") : this;
  }

  /** Passes an expression of the source through some of the `Checks`, of which the first named is the outermost. */
  check(code: Code, ...names: (keyof Checks)[]): this {
    const calls = names.map((name) => `${this.checks}.${name}(`).join("");
    return this.anchor(code, calls).expression(code).anchor(code, ")".repeat(names.length));
  }

  /** Writes text, or lets a function write, where no error is reported. */
  mute(content: string | (() => void)): this {
    const start = this.code.text.length;
    if (typeof content === "string") this.write(content);
    else content();
    const last = this.code.muted.at(-1);
    if (last?.end === start) last.end = this.code.text.length;
    else this.code.muted.push({ start, end: this.code.text.length });
    return this;
  }
}
