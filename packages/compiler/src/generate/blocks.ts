import type { AwaitBlock, Binding, ForAwaitBlock, ForBlock, IfBlock, Parent, TryBlock } from "../nodes.ts";
import type { Lowered, LoweredNode } from "../normalize/lowered.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { join, type Js, js, property } from "./js.ts";
import { handledValue } from "./promises.ts";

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
  // Markup that renders later leaves a promise among the items waiting.
  const list = body.unit.defersMarkup ? handledValue(generator, iterable) : generator.code(iterable);
  body.line(js`const ${items} = ${generator.at(iterable.start)}${generator.call("iterable", list)};`);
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

/** A part of a block that the runtime renders, now or later. */
type Part = Lowered<Parent> & { binding?: Binding | null };

function partFunction(body: Body, part: Part, context: EmitContext, bindings = [part.binding]): Js {
  const parameters = bindings.flatMap((binding) => (binding ? [body.generator.binding(binding)] : []));
  return body.closure((inner) => generateChildren(inner, part.children, context), ...parameters);
}

/** An object's entry for each part that is written. */
function partEntries(body: Body, parts: Record<string, Part | null>, context: EmitContext): Js[] {
  return Object.entries(parts).flatMap(([key, part]) =>
    part ? [property(key, partFunction(body, part, context))] : [],
  );
}

export function generateAwait(body: Body, block: Lowered<AwaitBlock>, context: EmitContext): void {
  const { promise, fallback, fulfilled, rejected } = block;
  const entries = [
    ...(promise ? [js`promise: () => (${body.generator.code(promise)})`] : []),
    ...partEntries(body, { fallback, fulfilled, rejected }, context),
  ];
  body.callHelper(block.start, "awaitBlock", js`{\n${join(entries, ",\n")}\n}`);
}

export function generateForAwait(body: Body, block: Lowered<ForAwaitBlock>, context: EmitContext): void {
  if (!context.textOnly) return callForAwait(body, block, context);
  // A browser would read a stream's markers as text here.
  body.callHelper(
    block.start,
    "inert",
    body.closure((inner) => callForAwait(inner, block, context)),
  );
}

function callForAwait(body: Body, block: Lowered<ForAwaitBlock>, context: EmitContext): void {
  const { item, index, iterable, pending, empty, rejected } = block;
  const entries = [
    js`source: () => (${body.generator.code(iterable)})`,
    property("row", partFunction(body, block.body, context, [item, index])),
    ...partEntries(body, { pending, empty, rejected }, context),
  ];
  body.callHelper(block.start, "forAwaitBlock", js`{\n${join(entries, ",\n")}\n}`);
}

export function generateTry(body: Body, block: Lowered<TryBlock>, context: EmitContext): void {
  const parts = [block.body, block.rejected].map((part) => partFunction(body, part, context));
  body.callHelper(block.start, "tryBlock", ...parts);
}
