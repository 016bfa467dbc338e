import { jsx } from "hono/jsx";
import { Awaiting } from "./awaiting.jsx";
import { Form } from "./form.jsx";
import { Head } from "./head.jsx";
import { Japanese } from "./japanese.jsx";
import { Search } from "./search.jsx";
import { Table } from "./table.jsx";
import { Tree } from "./tree.jsx";
import { Widgets } from "./widgets.jsx";

const part = (component) => ({ string: (props) => String(jsx(component, props)) });

export default {
  search: part(Search),
  table: part(Table),
  tree: part(Tree),
  widgets: part(Widgets),
  form: part(Form),
  japanese: part(Japanese),
  head: { string: (props) => `<!doctype html>${jsx(Head, props)}` },
  awaiting: { string: async (props) => String(await jsx(Awaiting, props).toString()) },
};
