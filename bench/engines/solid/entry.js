import { createComponent, renderToString } from "solid-js/web";
import { Search } from "./search.jsx";
import { Table } from "./table.jsx";
import { Tree } from "./tree.jsx";

const part = (component) => ({ string: (props) => renderToString(() => createComponent(component, props)) });

export default { search: part(Search), table: part(Table), tree: part(Tree) };
