import { page, view, viewAsync } from "tidos";
import { send } from "tidos/node";
import awaiting from "./awaiting/Page.tidos";
import document from "./document/Page.tidos";
import form from "./Form.tidos";
import fragment from "./Fragment.tidos";
import head from "./head/Page.tidos";
import japanese from "./Japanese.tidos";
import search from "./Search.tidos";
import blocks from "./scale/Blocks.tidos";
import entries from "./scale/Entries.tidos";
import table from "./Table.tidos";
import tree from "./Tree.tidos";
import widgets from "./widgets/Page.tidos";

const part = (component) => ({
  string: (props) => view(component, props),
  bytes: (props) => page(component, props, { fragment: true }).toBytes(),
  send: (response, props) => send(response, page(component, props, { fragment: true })),
});

const whole = (component) => ({
  string: (props) => page(component, props).toString(),
  bytes: (props) => page(component, props).toBytes(),
  send: (response, props) => send(response, page(component, props)),
});

/** A block's data arrives only when the chunk before it has been read, so that each block is a flush of its own. */
async function streamBlocks({ products }) {
  const deliveries = [];
  const pending = products.map((product) => new Promise((resolve) => deliveries.push(() => resolve(product))));
  const response = await page(blocks, { products: pending }).toResponse();
  const chunks = [];
  for await (const chunk of response.body) {
    deliveries[chunks.length]?.();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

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
  entries: whole(entries),
  blocks: { bytes: streamBlocks },
  awaiting: {
    ...part(awaiting),
    string: (props) => viewAsync(awaiting, props),
    bytes: async (props) => (await page(awaiting, props, { fragment: true }).ready()).toBytes(),
  },
};
