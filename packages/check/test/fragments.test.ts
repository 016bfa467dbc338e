import { component, testCases } from "./cases.ts";

const shared = {
  "List.tidos": component(
    "interface Props { names: string[] }",
    "{#fragment rows}{props.names}{/fragment}{#fragment count}1{/fragment}",
  ),
  "Bare.tidos": "{#fragment all}a{/fragment}",
  "Plain.tidos": "<p>a</p>",
  "contexts.ts":
    'import { createContext } from "tidos";\nexport const Tabs = createContext<{ active: string }>();\nexport const Size = createContext(1);',
};
const call = (code) => `import * as tidos from "tidos";
import Bare from "./Bare.tidos";
import List from "./List.tidos";
import Plain from "./Plain.tidos";
const { page, view } = tidos;
const props = { names: ["a"] };
void [page, view, Bare, List, Plain, props];
${code}`;
const withContexts = (code, markup) =>
  component(`import { Size, Tabs } from "./contexts.ts";\nvoid [Size, Tabs];\n${code}`, markup);

testCases(shared, {
  "known names.ts": call(
    'page(List, props, { only: "rows" });\nview(List, props, { only: ["rows", "count"] });\nview(Bare, undefined, { only: "all" });\nview(List, props, { only: props.names[0] ? "rows" : undefined });',
  ),
  "options and names that are not literals.ts": call(`const options: tidos.PageOptions = { lang: "nl" };
page(List, props, options);
page(Plain, {}, options);
page<{ names: string[] }>(List, props, { only: props.names[0] });
view(List, props, { only: props.names });`),
  "a plain function in a component's place.ts": call(`export const other: typeof Plain = () => tidos.raw("a");
export const any = <P>(component: tidos.Component<P>, given: P) => view(component, given, { only: "rows" });`),
  "an unknown name.ts": [call('page(List, props, { §only: "row" });'), /"row"/],
  "an unknown name in a list.ts": [call('view(List, props, { only: ["rows", §"cuont"] });'), /"cuont"/],
  "a name for a file with none.ts": [call('view(Plain, {}, { §only: "rows" });'), /"rows"|string/],
  "fragmentOf() keeps the props": [
    component(
      `import { fragmentOf } from "tidos";\nimport List from "./List.tidos";\nconst Rows = fragmentOf(List, "rows", "count", String(1));`,
      '<Rows names={["a"]} /><Rows §names={1} />',
    ),
    /'number' is not assignable/,
  ],
  "fragmentOf() with an unknown name.ts": [call('tidos.fragmentOf(List, "rows", §"cuont");'), /"cuont"/],
  "fragmentOf() of a file with none.ts": [call('tidos.fragmentOf(Plain, §"rows");'), /"rows"/],
  "a fragment's markup": [component("const n = 1;", "{#fragment a}{n.§nope}{/fragment}"), /nope/],
  "a context": withContexts(
    "const { active } = getContext(Tabs);",
    "<Tabs value={{ active }}>{getContext(Size).toFixed()}{Tabs.consume((tabs) => tabs.active)}</Tabs>",
  ),
  "a context's value": [
    withContexts("", "<Tabs value={{ §active: 1 }} />{getContext(Size).§length}"),
    /'number' is not assignable/,
    /length/,
  ],
});
