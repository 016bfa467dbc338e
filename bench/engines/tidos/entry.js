import { page, view, viewAsync } from "tidos";
import { render } from "tidos/hono";
import { send } from "tidos/node";
import awaiting from "./awaiting/Page.tidos";
import document from "./document/Page.tidos";
import form from "./Form.tidos";
import fragment from "./Fragment.tidos";
import head from "./head/Page.tidos";
import japanese from "./Japanese.tidos";
import search from "./Search.tidos";
import scale from "./scale/index.js";
import small from "./small/Page.tidos";
import table from "./Table.tidos";
import tree from "./Tree.tidos";
import widgets from "./widgets/Page.tidos";

const part = (component) => ({
  string: (props) => view(component, props),
  bytes: (props) => page(component, props, { fragment: true }).toBytes(),
  send: (response, props) => send(response, page(component, props, { fragment: true })),
  respond: (c, props) => render(c, component, props, { fragment: true }),
});

const whole = (component) => ({
  string: (props) => page(component, props).toString(),
  bytes: (props) => page(component, props).toBytes(),
  send: (response, props) => send(response, page(component, props)),
  respond: (c, props) => render(c, component, props),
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
  small: whole(small),
  ...scale,
  awaiting: {
    ...part(awaiting),
    string: (props) => viewAsync(awaiting, props),
    bytes: async (props) => (await page(awaiting, props, { fragment: true }).ready()).toBytes(),
  },
};
