import { Search } from "./search.jsx";
import { Table } from "./table.jsx";
import { Tree } from "./tree.jsx";

const part = (component) => ({ string: component });

export default { search: part(Search), table: part(Table), tree: part(Tree) };
