import { hasEscapableText, parsesAsTemplate } from "#runtime/facts";
import { foreignElement, serverScript, slotElement } from "../diagnostics/habits.ts";
import { conflictingContent, droppedFrames, unsupportedElement } from "../diagnostics/markup.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Element } from "../nodes.ts";
import { isModuleScript, isOwnScript } from "../own-script.ts";
import { findAttribute, htmlName, keepsStyle, literalText } from "../tree.ts";
import { analyzeAttributes } from "./attributes.ts";
import { analyzeChildren } from "./children.ts";
import { checkElementNesting, checkTemplateContent } from "./nesting.ts";
import { fail, type AnalyzeContext, warn } from "./context.ts";
import { analyzeOrdinaryStyle } from "./inline-css.ts";
import { checkInlineModule } from "./inline-module.ts";
import { checkSnippetAsElement } from "./snippets.ts";
import { checkOrdinaryStyle, collectStyle } from "./style-element.ts";

const svelteElements: ReadonlyMap<string, string> = new Map([
  ["svelte:head", "<head>"],
  ["svelte:body", "<body>"],
  ["svelte:element", "<{tag}>"],
  ["svelte:component", "<{Component}>"],
  ["svelte:fragment", "<> … </>, or {#slot:name} … {/slot}"],
]);

function checkScript(context: AnalyzeContext, element: Element): void {
  const lang = findAttribute(element, "lang");
  const language = literalText(lang)?.toLowerCase() ?? "";
  if (isOwnScript(element) && !context.markup.interpolations) context.collector.hasOwnScript = true;
  else if (lang && ["ts", "tsx", "typescript"].includes(language))
    fail(context, serverScript(`lang="${language}"`), lang);
  else if (isModuleScript(element) && !findAttribute(element, "src")) checkInlineModule(context, element);
  const setup = findAttribute(element, "setup");
  if (setup) fail(context, serverScript("setup"), setup);
  const svelteContext = findAttribute(element, "context");
  if (svelteContext && literalText(svelteContext) === "module")
    fail(context, serverScript('context="module"'), svelteContext);
  const json = findAttribute(element, "json");
  if (json?.value?.kind === "expression" && !element.children.every(isBlankText)) {
    fail(context, conflictingContent("script", "json"), json);
  }
}

/** The ancestors of the element's children. `<html>` and `<body>` add none, and `<head>` and `<template>` start a new list. */
function ancestorsInside({ ancestors }: AnalyzeContext, element: Element): Element[] {
  const name = htmlName(element);
  if (name === "html" || name === "body") return ancestors;
  return parsesAsTemplate(name ?? "") ? [] : name === "head" ? [element] : [...ancestors, element];
}

export function analyzeElement(context: AnalyzeContext, element: Element): void {
  const { collector } = context;
  const name = htmlName(element) ?? "";
  const tag = { start: element.start, end: element.start + element.name.length + 1 };
  if (name === "style" && collectStyle(context, element)) return;
  if (element.name === "style" && !collector.isXml) {
    checkOrdinaryStyle(context, element);
    analyzeOrdinaryStyle(context, element);
  }
  if (name === "plaintext") fail(context, unsupportedElement(), tag);
  if (name === "frameset") warn(context, droppedFrames(), tag);
  if (parsesAsTemplate(name)) checkTemplateContent(context, element);
  if (element.name === "script" && !collector.isXml) checkScript(context, element);
  if (name === "slot" && !context.inTemplate) warn(context, slotElement(), tag);
  checkSnippetAsElement(context, element);
  const ours = svelteElements.get(name);
  if (ours) warn(context, foreignElement(name, ours), tag);
  if (name === "html" || name === "body") collector.markup.writesHtmlOrBody = true;
  else if (name !== "head") checkElementNesting(context, element);
  collector.markup.writesHtml ||= name === "html";
  analyzeAttributes(context, element);
  if (element.children.length === 0) return;
  analyzeChildren(element, element.children, {
    collector,
    markup: context.markup,
    scope: context.scope,
    ancestors: ancestorsInside(context, element),
    parent: element,
    keepsStyle: context.keepsStyle || keepsStyle(element),
    inTemplate: context.inTemplate || name === "template",
    refusesAwait: name === "head" || hasEscapableText(name) ? name : context.refusesAwait,
  });
}
