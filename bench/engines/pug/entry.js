import { fileURLToPath } from "node:url";
import pug from "pug";

function compile(name) {
  const file = fileURLToPath(new URL(`${name}.pug`, import.meta.url));
  return pug.compileFile(file, { compileDebug: false, doctype: "html" });
}

/** A process compiles only the template that it is timed on. */
const part = (name) => () => ({ string: compile(name) });

export default {
  search: part("search"),
  table: part("table"),
  tree: part("tree"),
  widgets: part("widgets"),
  form: part("form"),
  head: part("head"),
  small: part("small"),
  fragment: part("fragment"),
  japanese: part("japanese"),
  // A Pug template cannot wait, so its caller loads everything first.
  awaiting() {
    const template = compile("awaiting");
    return { string: async ({ ids, load }) => template({ products: await Promise.all(ids.map((id) => load(id))) }) };
  },
};
