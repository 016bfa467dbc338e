import type * as babel from "@babel/types";
import type { Script, Span } from "#compiler";

/** What a component exports as `defaults`. */
export interface Defaults {
  /** Its name in the file. */
  name: string;
  /** The value, where it is an object literal whose type is left to TypeScript. */
  unannotatedValue?: Span;
  /** The keys of an annotated object literal. An annotation such as `Partial<Props>` would make them optional. */
  annotatedKeys?: string[];
}

export function findDefaults({ defaults, moduleStatements }: Script): Defaults | undefined {
  if (!defaults) return undefined;
  const { name, from } = defaults;
  if (from) return { name: `import(${JSON.stringify(from)})${name === "*" ? "" : `.${name}`}` };
  for (const statement of moduleStatements) {
    if (statement.type !== "ExportNamedDeclaration" || statement.declaration?.type !== "VariableDeclaration") continue;
    for (const { id, init } of statement.declaration.declarations) {
      if (id.type !== "Identifier" || id.name !== "defaults") continue;
      if (init?.type !== "ObjectExpression") return { name: id.name };
      if (!id.typeAnnotation) return { name: id.name, unannotatedValue: { start: init.start!, end: init.end! } };
      const keys = init.properties.map((entry) =>
        entry.type === "SpreadElement" || entry.computed ? undefined : keyName(entry.key),
      );
      return { name: id.name, annotatedKeys: keys.filter((key) => key !== undefined) };
    }
  }
  return { name };
}

/** An expression with the type that callers see. */
export function defaultsType({ name, annotatedKeys }: Defaults): string {
  const type = `typeof ${name}`;
  if (!annotatedKeys?.length) return `null! as ${type}`;
  const keys = annotatedKeys.map((key) => JSON.stringify(key)).join(" | ");
  return `null! as ${type} & globalThis.Required<globalThis.Pick<${type}, ${keys}>>`;
}

function keyName(key: babel.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}
