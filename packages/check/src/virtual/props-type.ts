import type * as babel from "@babel/types";
import type { ComponentNames, Script } from "#compiler";

export interface PropsType {
  /** The component's type parameters with their brackets, or nothing. */
  parameters: string;
  type: string;
  /** The type for use outside the component, where its parameters are unknown. */
  loose: string;
}

export function propsType(
  source: string,
  { moduleStatements, moduleNames }: Script,
  types: string,
  mayReadProps: boolean,
): PropsType {
  const declarations = moduleStatements.map(
    (node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node,
  );
  if (!moduleNames.has("Props")) {
    const [passedOn] = declarations.flatMap(exportedProps);
    if (passedOn) return { parameters: "", type: passedOn, loose: passedOn };
    const type = `${types}.${mayReadProps ? "AnyProps" : "NoProps"}`;
    return { parameters: "", type, loose: `${types}.AnyProps` };
  }
  const parameters = declarations.flatMap(parametersOfProps);
  if (parameters.length === 0) return { parameters: "", type: "Props", loose: "Props" };

  const text = (prefix: string, node: babel.Node | null | undefined): string =>
    node ? prefix + source.slice(node.start!, node.end!) : "";
  // Declaration merging repeats the parameters. They are rebuilt, since a function's cannot have `in` or `out`.
  const unique = [...new Map(parameters.map((parameter) => [parameter.name, parameter])).values()];
  const declared = unique.map((each) => each.name + text(" extends ", each.constraint) + text(" = ", each.default));
  return {
    parameters: `<${declared.join(", ")}>`,
    type: `Props<${unique.map(({ name }) => name).join(", ")}>`,
    loose: `Props<${unique.map(() => "any").join(", ")}>`,
  };
}

/** The keys that a node takes from `props`, as `props.icon` and `const { icon } = props` do. */
function keysRead(node: babel.Node): babel.Node[] {
  const isProps = (each: babel.Node | null | undefined): boolean =>
    each?.type === "Identifier" && each.name === "props";
  if (node.type === "MemberExpression") return isProps(node.object) && !node.computed ? [node.property] : [];
  if (node.type !== "VariableDeclarator" || node.id.type !== "ObjectPattern" || !isProps(node.init)) return [];
  return node.id.properties.flatMap((each) => (each.type === "ObjectProperty" && !each.computed ? each.key : []));
}

/** What to add to the result's type of a component without `Props`, so that its callers can tell which slots it takes. */
export function readsType({ paths, script }: ComponentNames, types: string): string {
  if (script.moduleNames.has("Props")) return "";
  const keys = [...paths.values()].flat().flatMap(({ node }) => keysRead(node));
  const names = new Set(
    keys.flatMap((key) => (key.type === "Identifier" && key.name !== "children" ? `"${key.name}"` : [])),
  );
  return names.size > 0 ? ` & ${types}.Reads<${[...names].join(" | ")}>` : "";
}

function parametersOfProps(node: babel.Node): babel.TSTypeParameter[] {
  const isType = node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration";
  return isType && node.id.name === "Props" ? (node.typeParameters?.params ?? []) : [];
}

/** The type in `export type { Props } from "…"`, which declares no name in the file. */
function exportedProps(node: babel.Node): string[] {
  if (node.type !== "ExportNamedDeclaration") return [];
  const from = node.source ? `import(${JSON.stringify(node.source.value)}).` : "";
  return node.specifiers.flatMap((specifier) =>
    specifier.type === "ExportSpecifier" && "name" in specifier.exported && specifier.exported.name === "Props"
      ? [from + specifier.local.name]
      : [],
  );
}
