import { component, testCases } from "./cases.ts";

const shared = {
  "Button.tidos": component(
    'import type { Raw } from "tidos";\ninterface Props { onclick?: Raw; srcdoc?: Raw; onchange?: (text: string) => void }',
    "<button onclick={props.onclick}>Go</button>",
  ),
  "Link.tidos": component(
    'import type { HTMLAttributes } from "tidos";\ninterface Props extends HTMLAttributes<"a"> {}',
    "<a {...props} />",
  ),
};

const using = (markup) =>
  component(
    `import { js } from "tidos";
import Button from "./Button.tidos";
import Link from "./Link.tidos";
const go = js\`go(\${1})\`;
void [go, Button, Link];`,
    markup,
  );

testCases(shared, {
  "js on an element": using(
    '<a onclick={go} @click={go} x-data={go} data-on:click={go} {...{ onblur: go }}>{go}</a><{"b"} onclick={go} />',
  ),
  "js in props": using(
    `<Button onclick={js\`go()\`} /><Button onclick={Math.random() ? go : js\`stop()\`} onchange={(text) => text.length} />
<Link onclick={go} x-data={go} hx-on:click={go} />`,
  ),
  "js in srcdoc": [using('<iframe title="a" srcdoc={§go} />'), /'Script'/],
  "js in a srcdoc prop": [using("<Button §srcdoc={go} />"), /'Script'/],
  "a string in a handler's prop": [
    using("<Button §onclick={String(go)} />"),
    /'string' is not assignable to type 'Raw/,
  ],
});
