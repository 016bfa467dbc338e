import {
  type AwaitBlock,
  type AwaitBranch,
  type Binding,
  boundNames,
  type ForAwaitBlock,
  type ForBlock,
  type IfBlock,
  type TryBlock,
} from "#compiler";
import { writeNodes } from "./nodes.ts";
import type { Writer } from "./writer.ts";

export function writeIf(writer: Writer, { branches }: IfBlock, props: string | undefined): void {
  for (const [index, { test, children }] of branches.entries()) {
    if (index > 0) writer.write("else ");
    if (test) writer.write("if (").expression(test).write(") ");
    writer.write("{\n");
    writeNodes(writer, children, props);
    writer.write("}\n");
  }
}

export function writeFor(writer: Writer, block: ForBlock | ForAwaitBlock): void {
  const { item, index, iterable, body, empty } = block;
  // The item is declared in the loop's body, since its head allows no annotation and would shadow names in the iterable.
  const value = writer.newName();
  writer.mute(`for (const ${value} of `);
  if (block.type === "ForBlock") writer.expression(iterable);
  else writer.check(iterable, "rows");
  writer.write(") {\n");
  writeDeclaration(writer, item, () => writer.anchor(item, value));
  if (index) writeDeclaration(writer, index, () => writer.anchor(index, `${writer.checks}.index`));
  writeNodes(writer, body.children);
  writer.write("}\n");
  if (empty) writeNodes(writer, empty.children);
  if (block.type === "ForBlock") return;
  if (block.pending) writeNodes(writer, block.pending.children);
  if (block.rejected) writeBranch(writer, block.rejected, `${writer.checks}.error`);
}

export function writeTry(writer: Writer, { body, rejected }: TryBlock): void {
  writeNodes(writer, body.children);
  writeBranch(writer, rejected, `${writer.checks}.error`);
}

export function writeAwait(writer: Writer, { promise, fallback, fulfilled, rejected }: AwaitBlock): void {
  const value = writer.newName();
  writer.write(`const ${value} = `);
  if (promise) writer.check(promise, "awaited");
  else writer.write("undefined");
  writer.write(";\n");
  writeNodes(writer, fallback.children);
  if (fulfilled) writeBranch(writer, fulfilled, value);
  if (rejected) writeBranch(writer, rejected, `${writer.checks}.error`);
}

function writeBranch(writer: Writer, { binding, children }: AwaitBranch, value: string): void {
  writer.write("{\n");
  if (binding) writeDeclaration(writer, binding, () => writer.anchor(binding, value));
  writeNodes(writer, children);
  writer.write("}\n");
}

export function writeDeclaration(writer: Writer, binding: Binding, writeValue: () => void): void {
  writer.write("const ").copy(binding).write(" = ");
  writeValue();
  writer.write(";\n");
  markUnderscoredAsUsed(writer, boundNames(binding.ast));
}

/** As in TypeScript's own loops and parameters, an underscore says that a name is unused on purpose. */
export function markUnderscoredAsUsed(writer: Writer, names: string[]): void {
  for (const name of names) if (name.startsWith("_")) writer.mute(`void ${name};\n`);
}
