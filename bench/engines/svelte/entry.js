import { render } from "svelte/server";
import document from "./document/Page.svelte";
import form from "./Form.svelte";
import fragment from "./Fragment.svelte";
import head from "./head/Page.svelte";
import japanese from "./Japanese.svelte";
import search from "./Search.svelte";
import table from "./Table.svelte";
import tree from "./Tree.svelte";
import widgets from "./widgets/Page.svelte";

const metas = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
const part = (component) => ({ string: (props) => render(component, { props }).body });
const whole = (component) => ({
  string(props) {
    const { head, body } = render(component, { props });
    return `<!doctype html><html lang="en"><head>${metas}${head}</head><body>${body}</body></html>`;
  },
});

export default {
  search: part(search),
  table: part(table),
  tree: part(tree),
  widgets: part(widgets),
  form: part(form),
  japanese: part(japanese),
  fragment: part(fragment),
  head: whole(head),
  document: whole(document),
  // Loading an async component switches the whole process to Svelte's async mode.
  async awaiting() {
    const { default: component } = await import("./awaiting/Page.svelte");
    return { string: async (props) => (await render(component, { props })).body };
  },
};
