// Finds the doctype, and the comments that a browser's parser leaves outside the body, by following its insertion modes.
import { isHtmlDoctype } from "../html/doctype.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Comment, Element, Node } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import type { LoweredComment, LoweredDoctype, LoweredNode, ShellPosition } from "./lowered.ts";

interface ShellComments {
  /** The nodes without those comments, and without the whitespace around them. */
  rest: Node[];
  comments: { position: ShellPosition; node: Comment }[];
  beforeDoctype: string;
}

const isElement = (node: Node | undefined, name: string): node is Element => htmlName(node) === name;
const isCommentOrBlank = (node: Node): boolean => node.type === "Comment" || isBlankText(node);

/** The parser gives a head that has no tags the span of its first entry. */
const isImplied = (head: Element): boolean => head.start === head.children[0]?.start;

/** Comments between a `<head>` and a `<body>` are the shell's even in a file that writes nothing else of it. */
function startOfShell(nodes: Node[]): number {
  const [first, second] = nodes.filter((node) => !isCommentOrBlank(node) && node.type !== "SnippetBlock");
  if (isHtmlDoctype(first) || isElement(first, "html")) return 0;
  return isElement(first, "head") && isElement(second, "body") ? nodes.indexOf(first) : -1;
}

function takeShellComments(nodes: Node[]): ShellComments {
  const comments: ShellComments["comments"] = [];
  let beforeDoctype = "";
  const start = startOfShell(nodes);
  if (start < 0) return { rest: nodes, comments, beforeDoctype };
  let mode: ShellPosition | "initial" | "inHead" | "inBody" = "initial";
  let impliedHead: Element | undefined;

  /** Takes a run of comments and whitespace, and returns what of it stays. `isLast` says that no content follows. */
  function takeRun(run: Node[], isLast: boolean, next: Node | undefined): Node[] {
    const found = run.filter((node) => node.type === "Comment");
    const isAfterBody = mode === "afterBody" || mode === "afterHtml";
    if (mode === "inBody" || (isAfterBody && !isLast)) return run;
    if (found.length === 0) return mode === "beforeHtml" ? [] : run;
    if (mode === "inHead")
      impliedHead!.children = [...impliedHead!.children, ...found].sort((a, b) => a.start - b.start);
    else if (mode === "initial" && isHtmlDoctype(next)) beforeDoctype = found.map(({ value }) => value).join("");
    else for (const node of found) comments.push({ position: mode === "initial" ? "beforeHtml" : mode, node });
    return [];
  }

  function enter(node: Node, isLast: boolean): Node {
    const isBeforeHead = mode === "initial" || mode === "beforeHtml" || mode === "beforeHead";
    if (isHtmlDoctype(node) && mode === "initial") mode = "beforeHtml";
    else if (isElement(node, "html") && isBeforeHead) {
      mode = "beforeHead";
      const children = takeFrom(node.children, isLast);
      mode = "afterHtml";
      return { ...node, children };
    } else if (isElement(node, "head") && (isBeforeHead || mode === "afterHead" || mode === "inHead")) {
      mode = isImplied(node) ? "inHead" : "afterHead";
      if (mode === "inHead") return (impliedHead = { ...node });
    } else if (node.type !== "ConstBlock") mode = isElement(node, "body") ? "afterBody" : "inBody";
    return node;
  }

  function takeFrom(list: Node[], endsFile: boolean): Node[] {
    const last = list.findLast((node) => !isCommentOrBlank(node) && node.type !== "SnippetBlock");
    const kept: Node[][] = [];
    const run: Node[] = [];
    for (const node of list) {
      if (isCommentOrBlank(node)) run.push(node);
      else if (node.type === "SnippetBlock") kept.push([node]);
      else kept.push(takeRun(run.splice(0), false, node), [enter(node, endsFile && node === last)]);
    }
    return [...kept, takeRun(run, endsFile, undefined)].flat();
  }

  const rest = nodes.slice(0, start).concat(takeFrom(nodes.slice(start), true));
  return { rest, comments, beforeDoctype };
}

/** Lowers markup that may spell out a whole document. What belongs to the shell comes first and last. */
export function lowerDocument(nodes: Node[], lower: (nodes: Node[]) => LoweredNode[]): LoweredNode[] {
  const { rest, comments, beforeDoctype } = takeShellComments(nodes);
  const doctype = rest.find(isHtmlDoctype);
  const first: (LoweredDoctype | LoweredComment)[] = [];
  const last: LoweredComment[] = [];
  if (doctype) first.push({ ...doctype, value: beforeDoctype + doctype.value, placement: "shell" });
  for (const { position, node } of comments) {
    const placement = { kind: "shell", position, hasDoctype: doctype !== undefined } as const;
    (position === "afterBody" || position === "afterHtml" ? last : first).push({
      ...node,
      placement,
      leadsToRow: false,
    });
  }
  return [...first, ...lower(rest.filter((node) => node !== doctype)), ...last];
}
