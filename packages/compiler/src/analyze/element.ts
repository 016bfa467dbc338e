import { hasEscapableText } from "#runtime/facts";
import { foreignElement, serverScript, slotElement } from "../diagnostics/habits.ts";
import { conflictingContent, droppedFrames, unsupportedElement } from "../diagnostics/markup.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Element } from "../nodes.ts";
import { findAttribute, htmlName, keepsStyle, literalText } from "../tree.ts";
import { analyzeAttributes } from "./attributes.ts";
import { analyzeChildren } from "./children.ts";
import { checkElementNesting, checkTemplateContent } from "./nesting.ts";
import { fail, type Site, warn } from "./state.ts";
import { checkOrdinaryStyle, collectStyle } from "./style-element.ts";

const svelteElements: ReadonlyMap<string, string> = new Map([
  ["svelte:head", "<head>"],
  ["svelte:body", "<body>"],
  ["svelte:element", "<{tag}>"],
  ["svelte:component", "<{Component}>"],
  ["svelte:fragment", "<> … </>, or {#slot:name} … {/slot}"],
]);

function checkScript(site: Site, element: Element): void {
  const lang = findAttribute(element, "lang");
  const language = literalText(lang)?.toLowerCase() ?? "";
  if (lang && /^(tsx?|typescript)$/.test(language)) fail(site, serverScript(`lang="${language}"`), lang);
  const setup = findAttribute(element, "setup");
  if (setup) fail(site, serverScript("setup"), setup);
  const context = findAttribute(element, "context");
  if (context && literalText(context) === "module") fail(site, serverScript('context="module"'), context);
  const json = findAttribute(element, "json");
  if (json?.value?.kind === "expression" && !element.children.every(isBlankText)) {
    fail(site, conflictingContent("script", "json"), json);
  }
}

/** `<html>` and `<body>` write no tag of their own, and a `<head>` or a `<template>` starts afresh. */
function ancestorsInside({ ancestors }: Site, element: Element): Element[] {
  const name = htmlName(element);
  if (name === "html" || name === "body") return ancestors;
  return name === "template" ? [] : name === "head" ? [element] : [...ancestors, element];
}

export function analyzeElement(site: Site, element: Element): void {
  const { facts } = site;
  const name = htmlName(element) ?? "";
  const tag = { start: element.start, end: element.start + element.name.length + 1 };
  if (name === "style" && collectStyle(site, element)) return;
  if (element.name === "style" && !facts.isXml) checkOrdinaryStyle(site, element);
  if (name === "plaintext") fail(site, unsupportedElement(), tag);
  if (name === "frameset") warn(site, droppedFrames(), tag);
  if (name === "template") checkTemplateContent(site, element);
  if (element.name === "script" && !facts.isXml) checkScript(site, element);
  if (name === "slot" && !site.inTemplate) warn(site, slotElement(), tag);
  const ours = svelteElements.get(name);
  if (ours) warn(site, foreignElement(name, ours), tag);
  if (name === "html" || name === "body") facts.writesShell = true;
  else if (name !== "head") checkElementNesting(site, element);
  facts.writesHtml ||= name === "html";
  analyzeAttributes(site, element);
  if (element.children.length === 0) return;
  analyzeChildren(element, element.children, {
    facts,
    markup: site.markup,
    scope: site.scope,
    ancestors: ancestorsInside(site, element),
    parent: element,
    keepsStyle: site.keepsStyle || keepsStyle(element),
    inTemplate: site.inTemplate || name === "template",
    refusesAwait: name === "head" || hasEscapableText(name) ? name : site.refusesAwait,
  });
}
