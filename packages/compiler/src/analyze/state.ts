import type * as babel from "@babel/types";
import type { Problem } from "../diagnostics/define.ts";
import type { Needs } from "../host.ts";
import type { Code, ConstBlock, Element, NamedAttribute, Node, Span } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import type { HtmlTag } from "../templates/html-tag.ts";
import { NameScope } from "./name-scope.ts";

/** A file's markup, or an `html` template's. */
export interface Markup {
  /** What the nodes' offsets count in. */
  source: SourceFile;
  nodes: Node[];
  /** The values of a template, in order. Their offsets are those of the file. */
  holes: Code[] | undefined;
  /** Turns an offset in `source` into one in the file. */
  toFile(offset: number): number;
}

export interface Template extends Markup {
  expression: babel.TaggedTemplateExpression;
}

/** An attribute's value, cut where the URLs of assets stand. A number is an index into `assets`. */
export type AssetParts = (string | number)[];

/** What is known about one file. The analysis fills it in, and the generator reads it. */
export interface Facts extends Needs {
  isXml: boolean;
  htmlTag: HtmlTag;
  moduleScope: NameScope;
  /** Every name that the code mentions. */
  mentioned: Set<string>;
  /** Those among them that the file does not declare, such as `props`. */
  free: Set<string>;
  /** Those among them that belong to the module, and that more than a type statement uses. */
  usedModuleNames: Set<string>;
  /** Some code outside the type statements may be more than JavaScript. */
  hasTypeSyntax: boolean;
  /** The code's string literals, which a `style` attribute may get an animation's name from. */
  strings: string[];
  /** What `transformBlock` returned. */
  syntheticCode: string[];
  templates: Template[];
  /** The call that names each of `stylesheets`. */
  stylesheetCalls: Span[];
  /** The index in `styles` of each `<style>` that is moved to the head. */
  styleElements: Map<Element, number>;
  assetAttributes: Map<NamedAttribute, AssetParts>;
  /** The `{const}`s that hide another name, and so need a block of their own. */
  shadowing: Set<ConstBlock>;
  styleAttributes: string[];
  hasDynamicStyle: boolean;
  passesClass: boolean;
  hasDoctype: boolean;
  /** The names that async frontmatter declares with `using`. */
  disposed: Set<string>;
  writesHtml: boolean;
  writesShell: boolean;
  /** Some markup runs after the frontmatter has returned, or never. */
  defersMarkup: boolean;
  hasAwaitBlock: boolean;
}

export function emptyFacts(source: SourceFile, isXml: boolean, htmlTag: HtmlTag): Facts {
  return {
    source,
    isXml,
    htmlTag,
    moduleScope: new NameScope(undefined),
    styles: [],
    stylesheets: [],
    assets: [],
    rootUrls: [],
    translations: [],
    warnings: [],
    mentioned: new Set(),
    free: new Set(),
    usedModuleNames: new Set(),
    hasTypeSyntax: false,
    strings: [],
    syntheticCode: [],
    templates: [],
    stylesheetCalls: [],
    styleElements: new Map(),
    assetAttributes: new Map(),
    shadowing: new Set(),
    styleAttributes: [],
    hasDynamicStyle: false,
    passesClass: false,
    hasDoctype: false,
    disposed: new Set(),
    writesHtml: false,
    writesShell: false,
    defersMarkup: false,
    hasAwaitBlock: false,
  };
}

/** Where in some markup the analysis is. */
export interface Site {
  facts: Facts;
  markup: Markup;
  scope: NameScope;
  /** The elements that are sure to surround this place in the output, outermost first. */
  ancestors: Element[];
  /** The node directly around this place. */
  parent: Node | undefined;
  /** In `<head>`, `<svg>`, `<template>` or `<noscript>`, where a `<style>` is ordinary HTML. */
  keepsStyle: boolean;
  inTemplate: boolean;
  /** The enclosing `<head>`, `<title>` or `<textarea>`. */
  refusesAwait: string | undefined;
}

export function fileSpan({ toFile }: Markup, { start, end }: Span): Span {
  return { start: toFile(start), end: toFile(end) };
}

export function fail({ facts, markup }: Site, problem: Problem, span: Span): never {
  return facts.source.fail(problem, fileSpan(markup, span));
}

export function warn({ facts, markup }: Site, problem: Problem, span: Span): void {
  facts.warnings.push(facts.source.diagnose(problem, fileSpan(markup, span)));
}

/** Each field is named, as V8 takes microseconds for a spread with an override once it has seen a few shapes. */
export function siteWithin(site: Site, scope: NameScope, parent: Node | undefined = site.parent): Site {
  const { facts, markup, ancestors, keepsStyle, inTemplate, refusesAwait } = site;
  return { facts, markup, scope, ancestors, parent, keepsStyle, inTemplate, refusesAwait };
}
