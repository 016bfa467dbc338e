import { transform } from "lightningcss";
import { invalidAtRule } from "../diagnostics/css.ts";
import type { AtRule, Item } from "./rules.ts";
import { type Range, type Tokens, Type } from "./tokens.ts";

const examples = new Map([
  ["media", "@media screen and (min-width: 40em)"],
  ["supports", "@supports (display: grid)"],
  ["container", "@container sidebar (min-width: 20em)"],
  ["layer", "@layer base"],
  ["keyframes", "@keyframes fade"],
]);

/** Refuses the at-rules that a browser would drop without a word. */
export function checkAtRules(tokens: Tokens, items: Item[]): void {
  const outlines = new Map<string, AtRule>();
  const visit = (siblings: Item[], takesImports: boolean): void => {
    for (const item of siblings) {
      if (item.type === "at-rule") {
        checkAtRule(tokens, item, takesImports);
        for (const text of outlinesOf(tokens, item)) if (!outlines.has(text)) outlines.set(text, item);
      }
      if (item.type !== "declaration") visit(item.body, false);
      if (item.type !== "at-rule" || item.kind !== "opaque") takesImports = false;
    }
  };
  visit(items, true);
  if (outlines.size === 0) return;

  try {
    transform({ filename: "", code: new TextEncoder().encode([...outlines.keys()].join("\n")) });
  } catch (error) {
    const rule = [...outlines.values()][((error as { loc?: { line: number } }).loc?.line ?? 0) - 1];
    if (!rule) throw error;
    tokens.fail(invalidAtRule(rule.name, `Write it like \`${examples.get(rule.name)}\`.`), rule.range.from);
  }
}

function checkAtRule(tokens: Tokens, { name, kind, range, prelude, body }: AtRule, takesImports: boolean): void {
  if (name === "import") {
    const type = tokens.type(prelude.from);
    const hasAddress = type === Type.String || type === Type.Url || type === Type.Function;
    if (!hasAddress) tokens.fail(invalidAtRule(name, 'Write it like `@import "./base.css";`.'), range.from);
    if (!takesImports) tokens.fail(invalidAtRule(name, "Move it before all other rules."), range.from);
  }
  if (name === "property" && !tokens.value(prelude.from).startsWith("--")) {
    tokens.fail(invalidAtRule(name, "Start its name with `--`."), range.from);
  }
  const stray = kind === "keyframes" ? body.find((item) => item.type !== "rule") : undefined;
  if (stray) tokens.fail(invalidAtRule(name, "Give it only keyframes, such as `from { … }`."), range.from);
}

/**
 * A rule's prelude as lightningcss gets to check it: on one line, with all that is in parentheses replaced.
 * A browser takes anything there, and lightningcss refuses features newer than itself.
 */
function outlinesOf(tokens: Tokens, { name, prelude, hasBlock }: AtRule): string[] {
  // A query with an escape, such as `screen\0`, is meant to be ignored by all browsers but one.
  if (!examples.has(name) || tokens.text(prelude.from, prelude.to).includes("\\")) return [];
  const condition = name === "supports" ? "(a:b)" : "(a)";
  const text = outline(tokens, prelude, condition);
  // The most common prelude is one condition, in which nothing is left to check.
  if (hasBlock && /^(media|supports|container)$/.test(name) && text.trim() === condition) return [];
  // Nor does it know lists of container queries.
  const queries = name === "container" ? text.split(" , ") : [text];
  return queries.map((query) => `@${name} ${query}${hasBlock ? "{}" : ";"}`);
}

function outline(tokens: Tokens, { from, to }: Range, condition: string): string {
  let text = "";
  for (let index = from; index < to; index = tokens.after(index)) {
    const type = tokens.type(index);
    if (tokens.isBlank(index)) text += " ";
    else if (type === Type.Comma) text += " , ";
    else if (type === Type.String) text += '"a"';
    else if (tokens.after(index) > index + 1) text += ` ${condition}`;
    else text += tokens.text(index);
  }
  return text;
}
