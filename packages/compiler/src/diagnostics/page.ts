// What the dev server finds in a rendered page. A `place` is the file and line of the other element.
import { defineWarning } from "./define.ts";

export const renderedNesting = defineWarning(
  "rendered-nesting",
  (child: string, parent: string, place: string, fix: string) =>
    `${child} is rendered in the <${parent}> at ${place}, and a browser would rearrange them. ${fix}`,
);

export const duplicateId = defineWarning("duplicate-id", (id: string, place: string | undefined) =>
  place
    ? `The page already has the id "${id}", from ${place}. Give each element an id of its own.`
    : `This is rendered more than once with the id "${id}". Take the id from a prop, or use a class.`,
);

export const missingId = defineWarning(
  "missing-id",
  (attribute: string, id: string) =>
    `${attribute} names "${id}", but no element in the page has that id. Add the id, or correct the name.`,
);
