import { render } from "svelte/server";
import document from "./document/Page.svelte";
import fragment from "./Fragment.svelte";
import search from "./Search.svelte";
import table from "./Table.svelte";
import tree from "./Tree.svelte";

const part = (component) => ({ string: (props) => render(component, { props }).body });
const metas = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';

export default {
  search: part(search),
  table: part(table),
  tree: part(tree),
  fragment: part(fragment),
  document: {
    string(props) {
      const { head, body } = render(document, { props });
      return `<!doctype html><html lang="en"><head>${metas}${head}</head><body>${body}</body></html>`;
    },
  },
};
