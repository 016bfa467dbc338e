import type { Span } from "../nodes.ts";
import { blockLineCuts } from "./block-lines.ts";
import { analyzeChildren } from "./children.ts";
import { addImpliedHead } from "./implied-head.ts";
import type { NameScope } from "./name-scope.ts";
import type { Facts, Markup } from "./state.ts";
import { WhitespacePass } from "./whitespace.ts";

/** Checks a file's or a template's markup, and readies its nodes for the generator. */
export function analyzeMarkup(facts: Facts, markup: Markup, scope: NameScope, blockTags: Span[]): void {
  if (!facts.isXml) addImpliedHead(markup.nodes);
  analyzeChildren(undefined, markup.nodes, {
    facts,
    markup,
    scope,
    ancestors: [],
    parent: undefined,
    keepsStyle: false,
    inTemplate: false,
    refusesAwait: undefined,
  });
  const root = { start: 0, end: markup.source.text.length, children: markup.nodes };
  // A template is a part of some text, like a slot: the space in html`${a} ` is meant.
  new WhitespacePass(facts, blockLineCuts(markup.source.text, blockTags)).run(
    root,
    markup.holes ? "with a line break" : "always",
  );
  markup.nodes = root.children;
}
