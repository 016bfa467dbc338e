import type { LoweredComponent, LoweredNode } from "../normalize/lowered.ts";
import type { Body, EmitContext } from "./body.ts";
import { type Js, js } from "./js.ts";

/** In dev, tells the page's check which node writes the markup that `generate` generates. */
export function generateLocated(
  body: Body,
  node: LoweredNode,
  { inHead, textOnly }: EmitContext,
  generate: () => void,
): void {
  const { host, module, out, analysis, toFile } = body.generator;
  const isWritten = node.type === "Element" && !/^(style|implied)/.test(node.placement.kind);
  const writesMarkup = isWritten || node.type === "Component" || node.type === "Expression";
  if (!host.locator || analysis.isXml || inHead || textOnly || !writesMarkup) return generate();
  const locator = module.import("locator", host.locator.module);
  const isTag = node.type === "Component";
  body.line(`${locator}.${isTag ? "enter" : "at"}(${out}, ${host.locator.file}, ${toFile(node.start)});`);
  generate();
  if (isTag) body.line(`${locator}.leave(${out});`);
}

/** In dev, tells that check which class the tag passes in `props`. */
export function withLocatedClass({ generator }: Body, { attributes }: LoweredComponent, props: Js): Js {
  const { host, module, out } = generator;
  const mayPassClass = attributes.some((each) => each.type !== "Attribute" || each.name === "class");
  return host.locator && mayPassClass
    ? js`${module.import("locator", host.locator.module)}.pass(${out}, ${props})`
    : props;
}
