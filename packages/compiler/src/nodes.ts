import type * as babel from "@babel/types";

/** A stretch of the source, in UTF-16 code units. `end` is excluded. */
export interface Span {
  start: number;
  end: number;
}

/** A piece of TypeScript. The offsets in `ast` count from the start of the file. */
export interface Code<Ast = babel.Expression> extends Span {
  text: string;
  ast: Ast;
  /** True if `text` is not what stands at this span, as for the result of `transformBlock`. */
  synthetic: boolean;
}

/** A name or a destructuring pattern, with its type annotation if it has one. */
export type Binding = Code<babel.Node>;

export interface Frontmatter extends Span {
  /** What stands between the two fences. */
  code: Code<babel.Program>;
}

export type Node =
  | Element
  | Component
  | Fragment
  | Text
  | Comment
  | Doctype
  | Expression
  | IfBlock
  | ForBlock
  | ConstBlock
  | MatchBlock
  | SlotBlock
  | AwaitBlock
  | ForAwaitBlock
  | TryBlock
  | SnippetBlock
  | FragmentBlock;

/** A span with nodes in it. */
export interface Parent extends Span {
  children: Node[];
}

export type Namespace = "html" | "svg" | "math" | "xml";

export interface Element extends Parent {
  type: "Element";
  /** In lower case for HTML's own elements, otherwise as written. */
  name: string;
  namespace: Namespace;
  attributes: Attribute[];
  selfClosing: boolean;
}

/** `<Card>`, `<ui.Button>` or `<{tag}>`. */
export interface Component extends Parent {
  type: "Component";
  name: string;
  expression: Code;
  /** True for `<{tag}>`, which may turn out to be an element. */
  dynamic: boolean;
  attributes: Attribute[];
}

/** `<>…</>` */
export interface Fragment extends Parent {
  type: "Fragment";
}

export interface Text extends Span {
  type: "Text";
  /** Markup: entities are as written, `{{` and `}}` are single braces, and line ends are LF. */
  value: string;
  /** True for a CDATA section and for the body of a `<script>` or `<style>`, where nothing has a meaning. */
  verbatim: boolean;
}

/** `<!-- … -->` or `<?…?>`. `value` includes the delimiters. */
export interface Comment extends Span {
  type: "Comment";
  value: string;
}

export interface Doctype extends Span {
  type: "Doctype";
  value: string;
}

/** `{value}`, or `@html{value}` if `raw`. */
export interface Expression extends Span {
  type: "Expression";
  expression: Code;
  raw: boolean;
}

export interface IfBlock extends Span {
  type: "IfBlock";
  branches: IfBranch[];
}

export interface IfBranch extends Parent {
  /** `null` for `{:else}`. */
  test: Code | null;
}

export interface ForBlock extends Span {
  type: "ForBlock";
  item: Binding;
  index: Binding | null;
  iterable: Code;
  body: Parent;
  /** The `{:else}` part. */
  empty: Parent | null;
}

export interface ConstBlock extends Span {
  type: "ConstBlock";
  binding: Binding;
  value: Code;
}

export interface MatchBlock extends Span {
  type: "MatchBlock";
  subject: Code;
  arms: MatchArm[];
}

export interface MatchArm extends Parent {
  pattern: Pattern;
  guard: Code | null;
}

export type Pattern = Span &
  (
    | { kind: "wildcard" }
    | { kind: "binding"; name: string; shorthand: boolean }
    /** A literal, `undefined`, a dotted name or a name with a capital: compared with `===`. */
    | { kind: "value"; value: Code }
    | { kind: "alternatives"; patterns: Pattern[] }
    /** A `rest` is a binding or a wildcard. */
    | { kind: "object"; properties: PatternProperty[]; rest: Pattern | null }
    /** `before` and `after` stand on either side of the rest. Without one, all items are in `before`. */
    | { kind: "array"; before: Pattern[]; rest: Pattern | null; after: Pattern[] }
  );

/** The span is the key's. */
export interface PatternProperty extends Span {
  key: string;
  pattern: Pattern;
}

export interface SlotBlock extends Parent {
  type: "SlotBlock";
  name: string;
  /** With its parentheses: `(item, index)`. */
  parameters: Code<babel.FunctionExpression> | null;
}

export interface AwaitBlock extends Span {
  type: "AwaitBlock";
  promise: Code | null;
  fallback: Parent;
  /** The `{:then}` part. */
  fulfilled: AwaitBranch | null;
  /** The `{:catch}` part. */
  rejected: AwaitBranch | null;
}

/** A `{:then}` or a `{:catch}` part. */
export interface AwaitBranch extends Parent {
  binding: Binding | null;
}

/** `{#for await item, index in iterable}` */
export interface ForAwaitBlock extends Span {
  type: "ForAwaitBlock";
  item: Binding;
  index: Binding | null;
  iterable: Code;
  body: Parent;
  /** The `{:pending}` part. */
  pending: Parent | null;
  /** The `{:else}` part. */
  empty: Parent | null;
  /** The `{:catch}` part. */
  rejected: AwaitBranch | null;
}

export interface TryBlock extends Span {
  type: "TryBlock";
  body: Parent;
  /** The `{:catch}` part. */
  rejected: AwaitBranch;
}

/** `{#snippet name(parameters)}`: a function that returns its content. */
export interface SnippetBlock extends Parent {
  type: "SnippetBlock";
  name: Code<babel.Identifier>;
  /** With its parentheses, and any type parameters: `<Item>(item: Item)`. */
  parameters: Code<babel.FunctionExpression>;
}

/** `{#fragment name}`: a part of the markup that can be rendered alone. */
export interface FragmentBlock extends Parent {
  type: "FragmentBlock";
  name: string;
}

export type Attribute = NamedAttribute | SpreadAttribute | DefaultsAttribute;

/** `a`, `a="text"`, `a={value}`, `{a}`, `:a={value}` or `:a`. */
export interface NamedAttribute extends Span {
  type: "Attribute";
  /** As written, less the colon of a toggle. */
  name: string;
  nameStart: number;
  toggle: boolean;
  /** `null` for a bare attribute. */
  value: AttributeValue | null;
}

export type AttributeValue = LiteralValue | ExpressionValue | InterpolatedValue;

/** The span leaves the quotes out. `text` has its entities as written. */
export interface LiteralValue extends Span {
  kind: "literal";
  text: string;
}

export interface ExpressionValue extends Span {
  kind: "expression";
  expression: Code;
}

/** Text with `${…}` in it, which only an `html` template can hold. */
export interface InterpolatedValue extends Span {
  kind: "interpolated";
  parts: (LiteralValue | ExpressionValue)[];
}

/** `{...object}` */
export interface SpreadAttribute extends Span {
  type: "Spread";
  expression: Code;
}

/** `..` */
export interface DefaultsAttribute extends Span {
  type: "Defaults";
}

/** Braces that hold only TypeScript comments. They render nothing, so they are listed beside the tree. */
export interface BraceComment extends Span {
  /** The text without its delimiters. Several comments in one pair of braces are joined by line feeds. */
  value: string;
  /** True if it stands among the attributes of a start tag. */
  inTag: boolean;
}

/** A start tag, an end tag, or one of a block's tags, such as `{#if a}`, `{:else}`, `{/if}` or `{const a = 1}`. */
export interface Tag extends Span {
  kind: "start" | "end" | "block";
  /** What a start or end tag belongs to. `null` for a block's tag, and for an end tag whose start tag is implied. */
  node: Element | Component | Fragment | null;
}
