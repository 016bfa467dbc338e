import { fileURLToPath } from "node:url";
import pug from "pug";

function part(name) {
  const file = fileURLToPath(new URL(`${name}.pug`, import.meta.url));
  return { string: pug.compileFile(file, { compileDebug: false, doctype: "html" }) };
}

export default { search: part("search"), table: part("table"), tree: part("tree") };
