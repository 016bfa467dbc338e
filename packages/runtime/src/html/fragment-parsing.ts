// A fragment is parsed as the content of a `<template>`, where the first element decides how the rest is read. After
// anything but a part of a table, the parser drops each `<tr>` and `<td>` tag.

/** How deep in a table the element stands, from 1 for a section to 3 for a cell. It is 0 for any other element. */
export function tableLevel(name: string): number {
  if (name === "td" || name === "th") return 3;
  return name === "tr" ? 2 : Number(/^(caption|col|colgroup|thead|tbody|tfoot)$/.test(name));
}

/** Whether the parser leaves the decision to the next element. */
export function decidesNothing(name: string): boolean {
  return /^(meta|link|title|script|style|base|noframes|basefont|bgsound)$/.test(name);
}

/** Whether the parser drops the element's tags in a fragment that starts with a part of a table, outside its cells. */
export function isLostAfterTablePart(name: string): boolean {
  return name === "form" || name === "table";
}
