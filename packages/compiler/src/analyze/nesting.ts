// Refuses the nesting that a browser's parser would silently rearrange.
import { parsesAsTemplate } from "#runtime/facts";
import { invisibleCharacter } from "../diagnostics/file.ts";
import { invalidNesting } from "../diagnostics/markup.ts";
import { tableParts } from "../html/names.ts";
import { findNestingConflict, textConflict } from "../html/nesting.ts";
import { falseSpace, isBlank, leadingSpace } from "../html/whitespace.ts";
import type { Element, Text } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { fail, type AnalyzeContext } from "./context.ts";

export function checkElementNesting(context: AnalyzeContext, element: Element): void {
  const conflict = findNestingConflict(context.ancestors, element);
  if (!conflict) return;
  fail(context, invalidNesting(`<${element.name}>`, conflict.around.name, conflict.fix), {
    start: element.start,
    end: element.start + element.name.length + 1,
  });
}

/** A browser's parser keeps its mode for these, wherever in a `<template>` they stand. */
function isNeutralInTemplate(name: string): boolean {
  return /^(link|meta|script|style)$/.test(name) || parsesAsTemplate(name);
}

/** The level of a table that an element belongs to. */
function levelOf(name: string): string {
  if (name === "td" || name === "th") return "cell";
  if (name === "tr" || name === "col") return name;
  return tableParts.has(name) ? "section" : "other";
}

/** The first element in a `<template>` decides which parts of a table a browser keeps in it. */
export function checkTemplateContent(context: AnalyzeContext, template: Element): void {
  const [first, ...rest] = template.children.filter(
    (node): node is Element => node.type === "Element" && !isNeutralInTemplate(node.name),
  );
  const level = levelOf(first?.name ?? "");
  const odd = level !== "section" && rest.find(({ name }) => tableParts.has(name) && levelOf(name) !== level);
  if (!odd) return;
  const fix = `After <${first!.name}>, give it a <${template.name}> of its own.`;
  fail(context, invalidNesting(`<${odd.name}>`, template.name, fix), {
    start: odd.start,
    end: odd.start + odd.name.length + 1,
  });
}

export function checkTextNesting(context: AnalyzeContext, text: Text): void {
  const parent = htmlName(context.ancestors.at(-1)) ?? "";
  const fix = textConflict(parent);
  if (!fix || isBlank(text.value)) return;
  const first = text.value[leadingSpace(text.value)]!;
  const problem = falseSpace.test(first) ? invisibleCharacter(first) : invalidNesting("Text", parent, fix);
  fail(context, problem, { start: text.start + leadingSpace(text.value), end: text.end });
}
