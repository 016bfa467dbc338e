// Tells whether scoped CSS can affect a page on which no element has the file's classes. Such CSS must reach only the
// pages that render its component, so it cannot go into a stylesheet that all pages share.
import type { AtRule, CssNode, Stylesheet } from "./ast.ts";
import { type ComplexSelector, type SimpleSelector, someSimple } from "./selector.ts";

/** It reads the scoper's output rather than its input, so that it need not repeat the rules of scoping. */
export function isPageWide({ tokens, nodes }: Stylesheet, className: string): boolean {
  const scopeClasses = new Set([`.${className}`, `.${className}-root`, `.${className}-passed`]);

  /** `isGuarded`: the enclosing style rule or `@scope` matches only where a scope class is present. */
  function anyPageWide(siblings: readonly CssNode[], isGuarded: boolean): boolean {
    return siblings.some((node) => {
      if (node.type === "at-rule") return isPageWideAtRule(node, isGuarded);
      if (node.type !== "rule") return !isGuarded;
      const allGuarded = node.selectors.every((selector) => isGuardedSelector(selector, isGuarded));
      return anyPageWide(node.children, allGuarded);
    });
  }

  function isPageWideAtRule({ name, kind, prelude, scope, children }: AtRule, isGuarded: boolean): boolean {
    if (kind === "keyframes") return !tokens.value(prelude.from).startsWith(`${className}-`);
    if (kind !== "group") return name !== "charset";
    if (!scope?.start) return anyPageWide(children, isGuarded);
    // Whatever its selectors say, a rule in `@scope` matches only under a scoping root.
    if (!scope.start.every((selector) => isGuardedSelector(selector, isGuarded))) return anyPageWide(children, false);
    return hasPageWideAtRule(children);
  }

  function hasPageWideAtRule(siblings: readonly CssNode[]): boolean {
    return siblings.some((node) => {
      if (node.type === "declaration") return false;
      const isLeaf = node.type === "at-rule" && node.kind !== "group";
      return isLeaf ? isPageWideAtRule(node, true) : hasPageWideAtRule(node.children);
    });
  }

  function isGuardedSelector(selector: ComplexSelector, parentIsGuarded: boolean): boolean {
    if (selector.at(-1)!.simples.some(selectsDocument)) return false;
    const isRelative = selector[0]!.combinator !== "" || !someSimple(selector, ({ kind }) => kind === "nesting");
    return (isRelative && parentIsGuarded) || requiresClass(selector, parentIsGuarded);
  }

  function requiresClass(selector: ComplexSelector, parentIsGuarded: boolean): boolean {
    return selector.some(({ simples }) =>
      simples.some(({ kind, name, text, selectors }) => {
        if (kind === "nesting") return parentIsGuarded;
        if (kind === "class") return scopeClasses.has(text);
        return name !== "not" && selectors?.every((inner) => requiresClass(inner, parentIsGuarded)) === true;
      }),
    );
  }

  return anyPageWide(nodes, false);
}

function selectsDocument({ kind, name }: SimpleSelector): boolean {
  return kind === "type" ? name === "html" || name === "body" : kind === "pseudo-class" && name === "root";
}
