// After an `await`, the runtime cannot tell whose code is running. So a frontmatter that may add to the head says when it
// pauses and resumes, and what it adds in between takes the component's place, and is dropped with it.
import type * as babel from "@babel/types";
import type { ComponentAnalysis } from "../analyze/analysis.ts";
import { type CodePath, isReference } from "../names/code-paths.ts";
import { callAround, type Insertion } from "./insertions.ts";

/** Whether this is `scopedCss`, or a `page` that is used for more than another of its members. */
function reachesHead(path: CodePath): boolean {
  if (!isReference(path) || path.scope.find(path.node.name)) return false;
  if (path.node.name !== "page") return path.node.name === "scopedCss";
  const parent = path.parent?.node;
  if (parent?.type !== "MemberExpression" || parent.computed) return true;
  return parent.property.type === "Identifier" && parent.property.name === "addElementsToHead";
}

export function needsHeadPlace({ script, names }: ComponentAnalysis): boolean {
  return script.isAsync && script.renderStatements.some((statement) => names.paths.get(statement)!.some(reachesHead));
}

/** The calls of the `HeadPlace` in the variable `place`, around each point at which a statement waits. */
export function pausesIn({ names }: ComponentAnalysis, statement: babel.Statement, place: string): Insertion[] {
  const [pause, resume] = [`${place}.pause`, `${place}.resume`];
  const resumeIn = (block: babel.Node): Insertion => [block.start! + "{".length, "statement", `${resume}();`];

  function insertionsAt({ node, parent }: CodePath): Insertion[] {
    if (node.type === "AwaitExpression") {
      const operand = { start: node.start! + "await".length, end: node.end! };
      return [...callAround(resume, node), ...callAround(` ${pause}`, operand)];
    }
    // A rejection passes the call around its `await` by.
    if (node.type === "TryStatement")
      return [node.handler?.body, node.finalizer].flatMap((each) => (each ? [resumeIn(each)] : []));
    // These two wait with no `await` expression, and may be all the body of an `if`, where no second statement fits.
    const follow = (text: string): Insertion[] =>
      !parent || parent.node.type === "BlockStatement" ? [[node.end!, "statement", `;${text};`]] : [];
    if (node.type === "VariableDeclaration" && node.kind === "await using")
      return follow(`using ${place}${node.start} = { [Symbol.dispose]: () => ${pause}() }`);
    if (node.type !== "ForOfStatement" || !node.await) return [];
    return [
      ...callAround(pause, node.right),
      [node.body.start!, "opens block", `try { ${resume}(); `],
      [node.body.end!, "closes block", ` } finally { ${pause}(); }`],
      ...follow(`${resume}()`),
    ];
  }

  return names.paths.get(statement)!.flatMap((path) => (path.inFunction ? [] : insertionsAt(path)));
}
