// `<script type="module" lang="ts">`, a component's own script. The checker and the formatter ask for it too.
import type * as babel from "@babel/types";
import type { Element, Node } from "./nodes.ts";
import { findAttribute, literalText } from "./tree.ts";

export function isModuleScript(script: Element): boolean {
  return literalText(findAttribute(script, "type"))?.trim().toLowerCase() === "module";
}

export function isOwnScript(node: Node): boolean {
  if (node.type !== "Element" || node.name !== "script" || node.namespace === "xml") return false;
  const isTypeScript = literalText(findAttribute(node, "lang"))?.toLowerCase() === "ts";
  return isTypeScript && isModuleScript(node) && !findAttribute(node, "src");
}

/** The statement that gives a module its default export. One that exports only a type does not count. */
export function findDefaultExport({ body }: babel.Program): babel.Statement | undefined {
  return body.find((statement) => {
    if (statement.type === "ExportDefaultDeclaration")
      return (statement.declaration as babel.Node).type !== "TSInterfaceDeclaration";
    if (statement.type !== "ExportNamedDeclaration" || statement.exportKind === "type") return false;
    return statement.specifiers.some(
      ({ exported }) => (exported.type === "Identifier" ? exported.name : exported.value) === "default",
    );
  });
}
