/** How CSS may make whitespace show where by default it does not. */
export type Effect =
  /** The element may stand in a line of text. */
  | "in a line"
  /** It may have no box in the flow, so that the text before it meets the text after it. */
  | "no box"
  /** Whitespace at the ends of its content may show, or decide whether it is `:empty`. */
  | "edges show"
  /** Each space and line break in it may show. */
  | "all shows";

const blockDisplays = /^(?:block|flow-root|flex|grid|list-item|table|-webkit-box)(?: (?:flow|flow-root|flex|grid))?$/;
const inlineBlockDisplays = /^(?:inline-(?:block|flex|grid|table)|inline (?:flow-root|flex|grid|table))$/;

/** What the utilities of Tailwind's `@apply` declare, as far as whitespace goes. */
const utilities: [pattern: RegExp, declaration: string][] = [
  [/^(inline(?:-block|-flex|-grid|-table)?|contents|block|flex|grid)$/, "display:$1"],
  [/^hidden$/, "display:none"],
  [/^(absolute|fixed)$/, "position:$1"],
  [/^sr-only$/, "position:absolute"],
  [/^float-(.+)$/, "float:$1"],
  [/^whitespace-(.+)$/, "white-space:$1"],
  [/^content-(\[.*)$/, "content:$1"],
];

export type Declaration = [property: string, value: string];

/** What a statement declares. Stylus needs no colon. */
export function declarationsIn(statement: string): Declaration[] {
  const [, property = "", value = ""] = /^(@?[\w-]+)\s*:?\s*(.*?)\s*(?:!.*)?$/s.exec(statement.toLowerCase()) ?? [];
  if (property !== "@apply") return [[property, value]];
  return value.split(/\s+/).flatMap((word) => {
    const utility = word.slice(word.lastIndexOf(":") + 1);
    const [pattern, declaration] = utilities.find(([each]) => each.test(utility)) ?? [];
    return pattern ? declarationsIn(utility.replace(pattern, declaration!)) : [];
  });
}

/** A value that is not known here, such as a `var()`, counts as the worst that it could be. */
export function effectsOf([property, value]: Declaration): Effect[] {
  switch (property) {
    case "display":
      if (blockDisplays.test(value)) return [];
      if (value === "none") return ["no box"];
      return inlineBlockDisplays.test(value) ? ["in a line"] : ["in a line", "edges show"];
    case "all":
      return value.startsWith("revert") ? [] : ["in a line", "edges show"];
    case "position":
      return /^(?:static|relative|sticky)$/.test(value) ? [] : ["no box"];
    case "float":
      return value === "none" ? [] : ["no box"];
    case "white-space":
    case "white-space-collapse":
      return /^(?:normal|nowrap|collapse|inherit|initial|unset)\b/.test(value) ? [] : ["all shows"];
    default:
      return [];
  }
}

/** Whether a rule for `::before` or `::after` may put something on the first or last line of its element. */
export function addsInlineContent(declarations: Declaration[]): boolean {
  const leavesTheLine = ([property, value]: Declaration): boolean =>
    property === "display" && blockDisplays.test(value);
  const isOutOfFlow = ([property, value]: Declaration): boolean =>
    property === "position" && /^(?:absolute|fixed)$/.test(value);
  if (declarations.some((each) => leavesTheLine(each) || isOutOfFlow(each))) return false;
  return declarations.some((each) =>
    each[0] === "content" ? !/^(?:none|normal)$/.test(each[1]) : effectsOf(each).includes("in a line"),
  );
}
