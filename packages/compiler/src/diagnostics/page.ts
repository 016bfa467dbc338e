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

export const droppedCode = defineWarning(
  "dropped-code",
  (attribute: string, key: string | undefined, takesScript: boolean) =>
    (key === undefined
      ? `The value of ${attribute} was kept from running as code, since a string may be a user's. `
      : `The entry ${JSON.stringify(key)} of ${attribute} was left out, since it would run as code and may be a user's. `) +
    (takesScript
      ? `If it is your own code, write it with the js tag from "tidos": ${attribute}={js\`${key === undefined ? "js:…" : `{ ${JSON.stringify(key)}: … }`}\`}.`
      : "If it is your own code, write it with raw(), or outside JSX in quotes. The js tag does not lift this guard."),
);

export const lostElement = defineWarning(
  "lost-element",
  (name: string, first: string, place: string) =>
    `A browser drops this <${name}> tag, because its fragment starts with the <${first}> at ${place}. ` +
    'Send the parts of a table in a wrapper of their own: <hx-partial hx-target="#rows"><tr>…</tr></hx-partial>, ' +
    'or <template><tr id="row" hx-swap-oob="true">…</tr></template>.',
);

export const missingLocals = defineWarning(
  "missing-locals",
  (key: string) =>
    `This reads ${JSON.stringify(key)} of page.locals, but the render was given no locals. ` +
    'In a Hono route, answer with fragment() or render() from "tidos/hono". Elsewhere, pass the option { locals }.',
);

export const lostClass = defineWarning(
  "lost-class",
  (name: string, place: string) =>
    `This class lands on the <${name}> at ${place}, which swaps itself out, and the route's answer will lack it. ` +
    "Put the class on a wrapper, or put this tag in a {#fragment} and answer with that.",
);
