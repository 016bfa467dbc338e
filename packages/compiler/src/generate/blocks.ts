import type { AwaitBlock, AwaitBranch, ForBlock, IfBlock, Parent } from "../nodes.ts";
import type { Lowered, LoweredNode } from "../normalize/lowered.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { join, type Js, js, property } from "./js.ts";

/** Parsers read each `else if` as one level deeper, so a longer chain is written flat. */
const longestChain = 32;

export function generateIf(
  body: Body,
  { branches }: Lowered<IfBlock>,
  context: EmitContext,
  generateBranch = (nodes: LoweredNode[]): void => generateChildren(body, nodes, context),
): void {
  const { generator } = body;
  const label = branches.length > longestChain ? generator.module.unique("if") : undefined;
  if (label) body.line(`${label}: {`);
  for (const [index, { test, children }] of branches.entries()) {
    const opener = index === 0 ? "" : label ? `break ${label};\n} ` : "} else ";
    body.line(test ? js`${opener}if (${generator.code(test)}) {` : `${opener}{`);
    generateBranch(children);
  }
  body.line(label ? "}\n}" : "}");
}

export function generateFor(body: Body, block: Lowered<ForBlock>, context: EmitContext): void {
  const { generator } = body;
  const { item, index, iterable, empty } = block;
  // The list is evaluated first: in `for (const node of node.children)`, the loop's `node` would shadow the outer one.
  const items = generator.module.unique("items");
  const count = index || empty ? generator.module.unique("count") : undefined;
  body.line(
    js`const ${items} = ${generator.at(iterable.start)}${generator.call("iterable", generator.code(iterable))};`,
  );
  if (count) body.line(`let ${count} = 0;`);
  body.line(js`for (const ${generator.binding(item)} of ${items}) {`);
  if (count) body.line(index ? js`const ${generator.binding(index)} = ${count}++;` : `${count}++;`);
  generateChildren(body, block.body.children, context);
  body.line("}");
  if (!empty) return;
  body.line(`if (${count} === 0) {`);
  generateChildren(body, empty.children, context);
  body.line("}");
}

export function generateAwait(body: Body, block: Lowered<AwaitBlock>, context: EmitContext): void {
  const { generator } = body;
  const entries: Js[] = block.promise ? [js`promise: () => (${generator.code(block.promise)})`] : [];
  for (const key of ["fallback", "fulfilled", "rejected"] as const) {
    const part: (Lowered<Parent> & Partial<Pick<AwaitBranch, "binding">>) | null = block[key];
    if (!part) continue;
    const parameters = part.binding ? [generator.binding(part.binding)] : [];
    entries.push(
      property(
        key,
        body.closure((inner) => generateChildren(inner, part.children, context), ...parameters),
      ),
    );
  }
  body.callHelper(block.start, "awaitBlock", js`{\n${join(entries, ",\n")}\n}`);
}
