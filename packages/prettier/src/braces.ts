// What stands in each pair of braces, as the words of the language and the TypeScript between them.
import {
  type Attribute,
  type AwaitBranch,
  blockKeyword,
  type Code,
  type Node,
  type Parent,
  type Span,
  unhandled,
} from "#compiler";
import { holdsCode } from "#runtime/facts";
import type { Source } from "./source.ts";

/** Some TypeScript, and the grammar that reads it. */
export interface CodePiece extends Span {
  grammar: "expression" | "binding" | "parameters" | "signature" | "declaration";
  /** The type of the syntax node, for an expression. */
  type?: Code["ast"]["type"];
}

export interface Braces extends Span {
  /** All that is printed, the braces included. */
  parts: (string | CodePiece)[];
  /** A value may take several lines. A block's tag stays on one if it can. */
  kind: "value" | "tag";
  /** Whether the compiler would judge the code otherwise if Prettier added or removed parentheses. */
  staysAsWritten?: boolean;
}

/** A tag of a block, and the nodes up to its next tag. */
export interface Section {
  tag: Braces;
  children: Node[];
}

export type BlockNode = Exclude<Extract<Node, { type: `${string}Block` }>, { type: "ConstBlock" }>;

function expression({ start, end, ast }: Code): CodePiece {
  return { start, end, grammar: "expression", type: ast.type };
}

function piece({ start, end }: Span, grammar: CodePiece["grammar"]): CodePiece {
  return { start, end, grammar };
}

function value({ start, end }: Span, opener: string, code: Code, isHandler = false): Braces {
  const { type } = code.ast;
  const staysAsWritten = type === "SequenceExpression" || (isHandler && type === "ParenthesizedExpression");
  return { start, end, kind: "value", parts: [opener, expression(code), "}"], staysAsWritten };
}

function tag({ start, end }: Span, ...parts: Braces["parts"]): Braces {
  return { start, end, kind: "tag", parts: [...parts, "}"] };
}

export function sectionsOf(node: BlockNode, source: Source): Section[] {
  const opening = (children: Node[], ...parts: Braces["parts"]): Section => ({
    tag: tag(source.blockTagFrom(node.start), ...parts),
    children,
  });
  const branch = ({ start, children }: Parent, ...parts: Braces["parts"]): Section => ({
    tag: tag(source.blockTagUpTo(start), ...parts),
    children,
  });
  const outcome = (part: AwaitBranch | null, opener: string): Section[] =>
    part ? [branch(part, opener, ...(part.binding ? [" ", piece(part.binding, "binding")] : []))] : [];

  switch (node.type) {
    case "IfBlock":
      return node.branches.map((part, index) =>
        part.test ? branch(part, index === 0 ? "{#if " : "{:else if ", expression(part.test)) : branch(part, "{:else"),
      );
    case "ForBlock":
    case "ForAwaitBlock": {
      const index = node.index ? [", ", piece(node.index, "binding")] : [];
      const opener = node.type === "ForBlock" ? "{#for " : "{#for await ";
      const head = [opener, piece(node.item, "binding"), ...index, " in ", expression(node.iterable)];
      const sections = [opening(node.body.children, ...head), ...(node.empty ? [branch(node.empty, "{:else")] : [])];
      if (node.type === "ForBlock") return sections;
      if (node.pending) sections.push(branch(node.pending, "{:pending"));
      return [...sections, ...outcome(node.rejected, "{:catch")].sort((a, b) => a.tag.start - b.tag.start);
    }
    case "TryBlock":
      return [opening(node.body.children, "{#try"), ...outcome(node.rejected, "{:catch")];
    case "SnippetBlock":
      return [
        opening(node.children, "{#snippet ", piece({ start: node.name.start, end: node.parameters.end }, "signature")),
      ];
    case "MatchBlock":
      return [
        opening([], "{#match ", expression(node.subject)),
        ...node.arms.map((arm) =>
          branch(
            arm,
            "{:case ",
            piece(arm.pattern, "expression"),
            ...(arm.guard ? [" if ", expression(arm.guard)] : []),
          ),
        ),
      ];
    case "SlotBlock": {
      const parameters = node.parameters ? [piece(node.parameters, "parameters")] : [];
      return [opening(node.children, `{#slot:${node.name}`, ...parameters)];
    }
    case "AwaitBlock":
      return [
        opening(node.fallback.children, "{#await", ...(node.promise ? [" ", expression(node.promise)] : [])),
        ...outcome(node.fulfilled, "{:then"),
        ...outcome(node.rejected, "{:catch"),
      ];
    case "FragmentBlock":
      return [opening(node.children, `{#fragment ${node.name}`)];
    default:
      return unhandled(node);
  }
}

export function closingTagOf(node: BlockNode, source: Source): Braces {
  return tag(source.blockTagUpTo(node.end), `{/${blockKeyword(node)}`);
}

export function bracesOfValue(node: Extract<Node, { type: "Expression" }>): Braces {
  return value(node, node.raw ? "@html{" : "{", node.expression);
}

export function bracesOfConst(node: Extract<Node, { type: "ConstBlock" }>): Braces {
  return tag(node, "{", piece({ start: node.binding.start, end: node.value.end }, "declaration"));
}

/** The braces of `a={value}`, `{a}` or `{...object}`. */
export function bracesOfAttribute(attribute: Attribute, source: Source): Braces | undefined {
  switch (attribute.type) {
    case "Spread":
      return value(attribute, "{...", attribute.expression);
    case "Attribute":
      // The value of `:a` is its name, with no braces.
      return attribute.value?.kind === "expression" && source.text[attribute.value.start] === "{"
        ? value(attribute.value, "{", attribute.value.expression, holdsCode(attribute.name.toLowerCase()))
        : undefined;
    case "Defaults":
      return undefined;
    default:
      return unhandled(attribute);
  }
}

/** The braces that are the node's own, and not its children's. */
export function bracesOfNode(node: Node, source: Source): Braces[] {
  switch (node.type) {
    case "Element":
    case "Component":
      return node.attributes.flatMap((attribute) => bracesOfAttribute(attribute, source) ?? []);
    case "Expression":
      return [bracesOfValue(node)];
    case "ConstBlock":
      return [bracesOfConst(node)];
    case "Fragment":
    case "Text":
    case "Comment":
    case "Doctype":
      return [];
    default:
      return [...sectionsOf(node, source).map((section) => section.tag), closingTagOf(node, source)];
  }
}
