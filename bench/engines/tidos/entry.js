import { page, view } from "tidos";
import document from "./document/Page.tidos";
import fragment from "./Fragment.tidos";
import search from "./Search.tidos";
import table from "./Table.tidos";
import tree from "./Tree.tidos";

const part = (component) => ({
  string: (props) => view(component, props),
  bytes: (props) => page(component, props, { fragment: true }).toBytes(),
});

export default {
  search: part(search),
  table: part(table),
  tree: part(tree),
  fragment: part(fragment),
  document: {
    string: (props) => page(document, props).toString(),
    bytes: (props) => page(document, props).toBytes(),
  },
};
