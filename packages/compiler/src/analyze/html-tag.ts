import type * as babel from "@babel/types";
import { isTypeOnly } from "../bindings.ts";
import type { NameScope } from "../names/scope.ts";

/** The local names under which a module has `html` from "tidos". */
export interface HtmlTag {
  names: Set<string>;
  namespaces: Set<string>;
}

export function findHtmlTag(statements: babel.Statement[]): HtmlTag {
  const tag: HtmlTag = { names: new Set(), namespaces: new Set() };
  for (const statement of statements) {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== "tidos" || isTypeOnly(statement)) continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type === "ImportNamespaceSpecifier") tag.namespaces.add(specifier.local.name);
      if (specifier.type !== "ImportSpecifier") continue;
      const { imported } = specifier;
      if ((imported.type === "Identifier" ? imported.name : imported.value) === "html")
        tag.names.add(specifier.local.name);
    }
  }
  return tag;
}

export function isHtmlTemplate(
  node: babel.Node,
  htmlTag: HtmlTag,
  scope: NameScope,
): node is babel.TaggedTemplateExpression {
  if (node.type !== "TaggedTemplateExpression") return false;
  const { tag } = node;
  const isImported = (name: babel.Node, among: Set<string>): boolean =>
    name.type === "Identifier" && among.has(name.name) && scope.find(name.name)?.level === "module";
  if (tag.type !== "MemberExpression") return isImported(tag, htmlTag.names);
  const isHtml = !tag.computed && tag.property.type === "Identifier" && tag.property.name === "html";
  return isHtml && isImported(tag.object, htmlTag.namespaces);
}
