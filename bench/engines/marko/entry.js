import awaiting from "./awaiting.marko";
import form from "./form.marko";
import head from "./head.marko";
import japanese from "./japanese.marko";
import search from "./search.marko";
import table from "./table.marko";
import tree from "./tree.marko";
import widgets from "./widgets.marko";

const part = (template) => ({ string: (input) => template.render(input).toString() });

export default {
  search: part(search),
  table: part(table),
  tree: part(tree),
  widgets: part(widgets),
  form: part(form),
  head: part(head),
  japanese: part(japanese),
  awaiting: { string: async (input) => await awaiting.render(input) },
};
