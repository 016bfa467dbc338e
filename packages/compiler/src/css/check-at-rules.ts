import { transform } from "lightningcss";
import { invalidAtRule } from "../diagnostics/css.ts";
import type { AtRule, CssNode, Stylesheet } from "./ast.ts";
import { type TokenRange, type Tokens, Type } from "./tokens.ts";

const examples = new Map([
  ["media", "@media screen and (min-width: 40em)"],
  ["supports", "@supports (display: grid)"],
  ["container", "@container sidebar (min-width: 20em)"],
  ["layer", "@layer base"],
  ["keyframes", "@keyframes fade"],
]);

/** Fails on at-rules that a browser would silently drop. lightningcss checks the grammar of their preludes. */
export function checkAtRules({ tokens, nodes }: Stylesheet): void {
  const simplified = new Map<string, AtRule>();
  const visit = (siblings: readonly CssNode[], allowsImport: boolean): void => {
    for (const node of siblings) {
      if (node.type === "at-rule") {
        checkAtRule(tokens, node, allowsImport);
        for (const text of simplifiedRules(tokens, node)) if (!simplified.has(text)) simplified.set(text, node);
      }
      if (node.type !== "declaration") visit(node.children, false);
      if (node.type !== "at-rule" || node.kind !== "opaque") allowsImport = false;
    }
  };
  visit(nodes, true);
  if (simplified.size === 0) return;

  try {
    // Each rule is on its own line, so the line of the error tells which it was.
    transform({ filename: "", code: new TextEncoder().encode([...simplified.keys()].join("\n")) });
  } catch (error) {
    const rule = [...simplified.values()][((error as { loc?: { line: number } }).loc?.line ?? 0) - 1];
    if (!rule) throw error;
    tokens.fail(invalidAtRule(rule.name, `Write it like \`${examples.get(rule.name)}\`.`), rule.range.from);
  }
}

function checkAtRule(tokens: Tokens, { name, kind, range, prelude, children }: AtRule, allowsImport: boolean): void {
  if (name === "import") {
    const type = tokens.type(prelude.from);
    const hasAddress = type === Type.String || type === Type.Url || type === Type.Function;
    if (!hasAddress) tokens.fail(invalidAtRule(name, 'Write it like `@import "./base.css";`.'), range.from);
    if (!allowsImport) tokens.fail(invalidAtRule(name, "Move it before all other rules."), range.from);
  }
  if (name === "property" && !tokens.value(prelude.from).startsWith("--")) {
    tokens.fail(invalidAtRule(name, "Start its name with `--`."), range.from);
  }
  const stray = kind === "keyframes" ? children.find((node) => node.type !== "keyframe") : undefined;
  if (stray) tokens.fail(invalidAtRule(name, "Give it only keyframes, such as `from { … }`."), range.from);
}

/**
 * The rule as it is given to lightningcss: on one line, empty, and with a placeholder for each condition in parentheses.
 * A browser accepts anything in those, while lightningcss rejects features that are newer than it is.
 */
function simplifiedRules(tokens: Tokens, { name, prelude, hasBlock }: AtRule): string[] {
  // A query with an escape, such as `screen\0`, is a hack that only one browser is meant to understand.
  if (!examples.has(name) || tokens.text(prelude.from, prelude.to).includes("\\")) return [];
  const condition = name === "supports" ? "(a:b)" : "(a)";
  const text = simplifyPrelude(tokens, prelude, condition);
  // The most common prelude is one condition, in which nothing is left to check.
  if (hasBlock && /^(media|supports|container)$/.test(name) && text.trim() === condition) return [];
  // lightningcss does not know lists of container queries, so each is checked alone.
  const queries = name === "container" ? text.split(" , ") : [text];
  return queries.map((query) => `@${name} ${query}${hasBlock ? "{}" : ";"}`);
}

function simplifyPrelude(tokens: Tokens, { from, to }: TokenRange, condition: string): string {
  let text = "";
  for (let index = from; index < to; index = tokens.after(index)) {
    const type = tokens.type(index);
    if (tokens.isTrivia(index)) text += " ";
    else if (type === Type.Comma) text += " , ";
    else if (type === Type.String) text += '"a"';
    else if (tokens.after(index) > index + 1) text += ` ${condition}`;
    else text += tokens.text(index);
  }
  return text;
}
