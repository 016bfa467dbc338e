// A library that swaps the whole body drops the rest of the document. So with linked styles the body ends with a marker,
// from which the loader learns what else the page needs. It is an element, because htmx 2 drops comments, and its
// attribute is one that sanitizers drop.
import { htmxName } from "../attributes/directives.ts";
import { attributeKind } from "../attributes/kinds.ts";
import type { Attributes } from "../attributes/text.ts";
import type { PageState, ShellState } from "./loader-table.ts";

/** The attribute by which a component's own script finds its element. */
const scriptMarker = /^tidos-[\da-v]{8}$/;
/** Datastar's handlers, and whatever hyperscript or an Alpine with this prefix reads. */
const libraryPrefix = /^data-(on-|star-|x-|script$)/;

/** An attribute that a library obeys or evaluates never follows a swap. `name` is in lower case. */
function followsSwap(tag: string, name: string): boolean {
  if (name === "lang" || name === "dir" || scriptMarker.test(name)) return true;
  if (!name.startsWith("data-") || htmxName(name) || libraryPrefix.test(name)) return false;
  return attributeKind(tag, name, false) === "text";
}

export function shellState(tag: "html" | "body", attributes: Attributes): ShellState {
  const state: ShellState = {};
  for (const [name, [, value]] of attributes) {
    if (value === undefined) continue;
    const text = value === true ? "" : value;
    if (name === "class") for (const each of text.match(/[^\t\n\f\r ]+/g) ?? []) state[`.${each}`] = "";
    else if (followsSwap(tag, name)) state[name] = text;
  }
  return state;
}

export function pageMarker(state: PageState): string {
  // In single quotes JSON stays short. htmx looks for tags with a pattern, also in attributes.
  const text = JSON.stringify(state).replace(/['&<]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<template tidos='${text}'></template>`;
}
