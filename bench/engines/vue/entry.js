import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import search from "./Search.vue";
import table from "./Table.vue";
import tree from "./Tree.vue";

const part = (component) => ({ string: (props) => renderToString(createSSRApp(component, props)) });

export default { search: part(search), table: part(table), tree: part(tree) };
