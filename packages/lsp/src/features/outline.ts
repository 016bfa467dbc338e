import type * as babel from "@babel/types";
import { type DocumentSymbol, type DocumentSymbolParams, SymbolKind } from "vscode-languageserver";
import { blockKeyword, declaredNames, findAttribute, literalText, type Node, parentsIn, type Span } from "#compiler";
import type { ComponentFile } from "../document/component-file.ts";
import type { Request } from "./request.ts";
import { styleSymbols } from "./styles.ts";

const kinds: Partial<Record<babel.Node["type"], SymbolKind>> = {
  ClassDeclaration: SymbolKind.Class,
  FunctionDeclaration: SymbolKind.Function,
  TSEnumDeclaration: SymbolKind.Enum,
  TSInterfaceDeclaration: SymbolKind.Interface,
  TSTypeAliasDeclaration: SymbolKind.Interface,
  VariableDeclaration: SymbolKind.Variable,
};

/** The frontmatter's declarations, and then the markup, with the rules of each style. */
export function outline({ file }: Request<DocumentSymbolParams>): DocumentSymbol[] {
  const { frontmatter, nodes } = file.tree;
  const declarations = (frontmatter?.code.ast.body ?? []).flatMap((statement) => declarationSymbols(file, statement));
  return [...declarations, ...markupSymbols(file, nodes)];
}

function symbol(file: ComponentFile, name: string, kind: SymbolKind, span: Span): DocumentSymbol {
  return {
    name,
    kind,
    range: file.rangeOf(span),
    selectionRange: file.rangeOf({ start: span.start, end: span.start }),
  };
}

function declarationSymbols(file: ComponentFile, statement: babel.Statement): DocumentSymbol[] {
  const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  const kind = kinds[node.type];
  if (!kind) return [];
  const names = "id" in node && node.id?.type === "Identifier" ? [node.id.name] : declaredNames(node);
  return names.map((name) => symbol(file, name, kind, file.tree.spanOf(statement)));
}

function markupSymbols(file: ComponentFile, nodes: readonly Node[]): DocumentSymbol[] {
  return nodes.flatMap((node) => {
    const style = file.styles.find(({ element }) => element === node);
    const children = style
      ? styleSymbols(style)
      : parentsIn(node).flatMap((part) => markupSymbols(file, part.children));
    const title = titleOf(file, node);
    return title ? { ...symbol(file, ...title, node), children } : children;
  });
}

function titleOf(file: ComponentFile, node: Node): [name: string, kind: SymbolKind] | undefined {
  if (node.type === "Component") return [node.name, SymbolKind.Class];
  if (node.type === "Element") {
    const words = (name: string): string[] => literalText(findAttribute(node, name))?.match(/\S+/g) ?? [];
    const selector = [...words("id").map((id) => `#${id}`), ...words("class").map((name) => `.${name}`)];
    return [node.name + selector.join(""), SymbolKind.Field];
  }
  const tag = blockKeyword(node) && file.tree.tags.find(({ start }) => start === node.start);
  return tag ? [file.slice(tag).replace(/\s+/g, " "), SymbolKind.Namespace] : undefined;
}
