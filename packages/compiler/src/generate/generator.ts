import type * as babel from "@babel/types";
import type { Analysis } from "../analyze/analysis.ts";
import { type NamedFragmentUnit, type TemplateUnit, unitsOfKind } from "../analyze/units.ts";
import type { ScopedCss } from "../css/index.ts";
import type { Host } from "../host.ts";
import type { Code, Node, Span } from "../nodes.ts";
import type { Normalized } from "../normalize/index.ts";
import { lastAtOrBefore } from "../source-file.ts";
import { declareCodeLiterals } from "./authored-code.ts";
import { join, type Js } from "./js.ts";
import { type Linking, planLinking } from "./linking.ts";
import { freePrefix, type Helper, Module } from "./module.ts";
import { Recursion } from "./recursion.ts";
import { declareStyles, topLevelStyles } from "./styles.ts";

/** A replacement for a span of the user's code. */
interface Edit extends Span {
  text: string;
}

/** The state of code generation for one file. */
export class Generator {
  readonly analysis: Analysis;
  readonly host: Host;
  readonly module: Module;
  readonly className: string;
  readonly scoped: ScopedCss | undefined;
  /** Set in an app with `styles: "linked"`. */
  readonly linking: Linking | undefined;
  /** The constant for each of the file's style blocks. */
  readonly styles: string[];
  /** The indexes of those at the top level of the file. */
  readonly topLevelStyles: readonly number[];
  /** The constant that lists the code for htmx or Alpine which the file's tags may pass on, if it has any. */
  readonly codeLiterals: string | undefined;
  /** Each `html` template, with the name of its function. */
  readonly templates: ReadonlyMap<Normalized<TemplateUnit>, string>;
  /** The name of the writer. */
  readonly out: string;
  /** For each `${…}` of a template, the parameter that stands for it inside the template's function. */
  readonly interpolations: Map<Code<babel.Node>, string> = new Map();
  /** For a `{const}` or a snippet that several slots see, the declaration with which `children` reads its shared value. */
  readonly sharedDeclarations: Map<Node, string> = new Map();
  /** In source order, and the offset at which each starts. */
  readonly namedFragments: readonly Normalized<NamedFragmentUnit>[];
  readonly namedFragmentStarts: readonly number[];
  readonly recursion: Recursion = new Recursion();
  toFile: (offset: number) => number = (offset) => offset;
  /** The edits that compile the file's `html` templates and `scopedCss()` calls, in source order. */
  readonly edits: readonly Edit[];
  readonly #editStarts: number[];
  #useScopedStyles: string | undefined;
  #scopedTags: string | undefined;

  constructor(analysis: Analysis, units: readonly Normalized[], scoped: ScopedCss | undefined, host: Host) {
    this.analysis = analysis;
    this.host = host;
    this.className = analysis.className;
    this.module = new Module(freePrefix([analysis.source.text, ...analysis.code.synthetic].join("\n")));
    this.out = this.module.name("out");
    for (const from of host.imports ?? []) this.module.importForEffects(from);
    this.codeLiterals = declareCodeLiterals(analysis, this.module);
    this.scoped = scoped;
    this.namedFragments = unitsOfKind(units, "named fragment");
    this.namedFragmentStarts = this.namedFragments.map(({ block }) => block.start);
    this.linking = planLinking(analysis, scoped?.blocks ?? [], host, this.module);
    this.styles = declareStyles(analysis, this.module, scoped?.blocks ?? [], this.linking, host);
    this.topLevelStyles = topLevelStyles(analysis);
    this.templates = new Map(unitsOfKind(units, "template").map((unit) => [unit, this.module.unique("template")]));
    this.edits = [...this.#templateEdits(), ...this.#stylesheetEdits()].sort((a, b) => a.start - b.start);
    this.#editStarts = this.edits.map(({ start }) => start);
  }

  /** Turns each template into a call of its function. Only the text between the values is replaced. */
  #templateEdits(): Edit[] {
    return [...this.templates].flatMap(([{ tree }, name]) =>
      tree.expression.quasi.quasis.map((part, index) => ({
        start: index === 0 ? tree.expression.start! : part.start! - "}".length,
        end: part.end! + (part.tail ? "`" : "${").length,
        text: (index === 0 ? `${name}(` : ")") + (part.tail ? ")" : index === 0 ? "(" : ", ("),
      })),
    );
  }

  #stylesheetEdits(): Edit[] {
    const { analysis, host, module } = this;
    return analysis.stylesheets.map((stylesheet) => {
      const from = host.importStylesheet?.(stylesheet) ?? `${stylesheet.path}?tidos-stylesheet`;
      const text = `${module.helper("useStylesheet")}(${module.name("page")}, ${module.import("stylesheet", from)})`;
      return { ...stylesheet.call, text };
    });
  }

  /** The file's text at `span`, with its templates and `scopedCss()` calls compiled. */
  copy({ start, end }: Span): Js {
    const { text } = this.analysis.source;
    const pieces: Js[] = [];
    for (let index = lastAtOrBefore(this.#editStarts, start - 1) + 1; index < this.edits.length; index++) {
      const edit = this.edits[index]!;
      if (edit.end > end) break;
      pieces.push({ origin: start, text: text.slice(start, edit.start) }, { origin: edit.start, text: "" }, edit.text);
      start = edit.end;
    }
    pieces.push({ origin: start, text: text.slice(start, end) });
    return pieces;
  }

  /** Copies a statement, and adds the semicolon that it may have left to automatic insertion. */
  statement(node: babel.Statement): Js {
    const declaration = (node.type === "ExportNamedDeclaration" && node.declaration) || node;
    const endsInBlock = /^(Function|Class|TSInterface|TSEnum)Declaration$/.test(declaration.type);
    const isEnded = endsInBlock || this.analysis.source.text[node.end! - 1] === ";";
    return [this.copy({ start: node.start!, end: node.end! }), isEnded ? "" : ";"];
  }

  /** Copies an expression, in parentheses if it has a comma operator, so that it can be an argument. */
  code(code: Code): Js {
    const parameter = this.interpolations.get(code);
    if (parameter) return parameter;
    const copied = code.synthetic ? [this.at(code.start), code.text] : this.copy(code);
    return code.ast.type === "SequenceExpression" ? ["(", copied, ")"] : copied;
  }

  /** A name or a pattern, without its type. */
  binding({ start, end, ast }: Code<babel.Node>): Js {
    return this.copy({ start, end: ("typeAnnotation" in ast && ast.typeAnnotation?.start) || end });
  }

  /** Statements that bring all scoped styles. Each slot repeats them, so a long list becomes a loop. */
  useScopedStyles(): string {
    if (this.#useScopedStyles !== undefined) return this.#useScopedStyles;
    const names = this.styles.filter((_, index) => !this.analysis.styles[index]!.global);
    const use = (name: string): string => `${this.out}.style(${name});`;
    if (names.length <= 4) return (this.#useScopedStyles = names.map(use).join("\n"));
    const [each, all] = [this.module.name("each"), this.module.constant("styles", `[${names.join(", ")}]`)];
    return (this.#useScopedStyles = `for (const ${each} of ${all}) ${use(each)}`);
  }

  /** The constant that lists the tags that some selector names. */
  scopedTags(): string {
    return (this.#scopedTags ??= this.module.constant("tags", JSON.stringify([...this.scoped!.tags])));
  }

  /** A source map marker: the code that follows maps to this offset in the current markup. */
  at(offset: number): Js {
    return { origin: this.toFile(offset), text: "" };
  }

  call(helper: Helper, ...values: Js[]): Js {
    return [this.module.helper(helper), "(", join(values), ")"];
  }
}
