import search from "./search.marko";
import table from "./table.marko";
import tree from "./tree.marko";

const part = (template) => ({ string: (input) => template.render(input).toString() });

export default { search: part(search), table: part(table), tree: part(tree) };
