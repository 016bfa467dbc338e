import type { Node } from "../nodes.ts";
import type { Body, EmitContext } from "./body.ts";

/** In dev, tells the page's check which node writes the markup that follows. */
export function generateLocation(body: Body, node: Node, { inHead, textOnly }: EmitContext): void {
  const { host, module, out, analysis, toFile } = body.generator;
  if (!host.locator || analysis.isXml || inHead || textOnly) return;
  if (node.type !== "Element" && node.type !== "Component" && node.type !== "Expression") return;
  body.line(`${module.import("locate", host.locator.module)}(${out}, ${host.locator.file}, ${toFile(node.start)});`);
}
