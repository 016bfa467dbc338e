import { isInert } from "#runtime/facts";
import type { Element } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { mayNeedBody } from "./table-sections.ts";

/** What a unit's own markup puts around a node. */
export interface Position {
  readonly inHtml: boolean;
  readonly inHead: boolean;
  /** Inside an element of the same unit or slot, other than `<html>`, `<head>` and `<body>`. */
  readonly inElement: boolean;
  /** In `<template>`, `<noscript>` or `<svg>`, from where nothing moves to the head. */
  readonly preventsHoisting: boolean;
  /** Directly in a `<table>`, and in none of the sections that it implies. */
  readonly inTable: boolean;
  /** Among the children of a `<table>` of which only the render can tell whether it needs a `<tbody>`. */
  readonly inOpenTable: boolean;
}

export const outermost: Position = {
  inHtml: false,
  inHead: false,
  inElement: false,
  preventsHoisting: false,
  inTable: false,
  inOpenTable: false,
};

export function positionInside(element: Element, position: Position): Position {
  const name = htmlName(element) ?? "";
  if (name === "head") return { ...outermost, inHead: true };
  if (name === "html" || name === "body") return { ...position, inHtml: position.inHtml || name === "html" };
  return {
    inHtml: position.inHtml,
    inHead: position.inHead,
    inElement: true,
    preventsHoisting: position.preventsHoisting || isInert(name) || element.namespace !== "html",
    inTable: name === "table",
    inOpenTable: name === "table" && mayNeedBody(element.children),
  };
}

/** An outermost node may be rendered in any table, by whoever renders its unit or slot. */
export function mayBeInOpenTable({ inOpenTable, inElement }: Position): boolean {
  return inOpenTable || !inElement;
}
