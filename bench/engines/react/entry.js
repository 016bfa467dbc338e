import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Search } from "./search.jsx";
import { Table } from "./table.jsx";
import { Tree } from "./tree.jsx";

const part = (component) => ({ string: (props) => renderToStaticMarkup(createElement(component, props)) });

export default { search: part(Search), table: part(Table), tree: part(Tree) };
