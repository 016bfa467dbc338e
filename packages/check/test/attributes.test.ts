import { holdsCode } from "#runtime/facts";
import { component, testCases } from "./cases.ts";

const wrapper = (tag, own = "") =>
  component(
    `import type { HTMLAttributes } from "tidos";
interface Props extends HTMLAttributes<"${tag}"> { tone?: "primary" | "danger"; ${own} }
const { tone, ...rest } = props;`,
    `<${tag} {...rest} class={tone} /><{"${tag}"} {...rest} />`,
  );

const shared = {
  "Button.tidos": wrapper("button", 'size?: "small"'),
  "Input.tidos": wrapper("input", "name: string"),
  "Link.tidos": wrapper("a"),
  "Icon.tidos": wrapper("svg"),
  "Widget.tidos": wrapper("my-widget"),
  "Sized.tidos": component(
    `import type { HTMLAttributes } from "tidos";
type Props = Omit<HTMLAttributes<"input">, "size"> & { size?: "small" };
const { size, children, ...rest } = props;`,
    "<label class={size}>{children}<input {...rest}></label>",
  ),
  "Box.tidos": component(
    `import type { HTMLAttributes } from "tidos";
type Props<Tag extends "a" | "button"> = HTMLAttributes<Tag> & { as: Tag };
const { as: tag, ...rest } = props;`,
    "<{tag} {...rest} /><span {...rest} />",
  ),
  "Own.tidos": component("interface Props { open?: boolean }", "{props.open}"),
  "augment.ts": `declare module "tidos" {
  interface HTMLAttributes<Tag> {
    _?: string;
    ripple?: Tag extends "button" ? boolean : never;
  }
}
export {};`,
};

const imports = Object.keys(shared)
  .filter((file) => file.endsWith(".tidos"))
  .map((file) => `import ${file.split(".")[0]} from "./${file}";`);
const using = (markup) =>
  component(
    `import { raw } from "tidos";\n${imports.join("\n")}\nvoid [raw, Button, Input, Link, Icon, Widget, Sized, Box, Own];`,
    markup,
  );

const names =
  `onclick onscroll onScroll onwheel ontoggle onfuture srcdoc hx-on:click data-hx-on-click x-on:click data-x-on.a
  @click on one once only online onboarding on-sale on2 onclick_count tone x-only`.split(/\s+/);
const handlers = names.filter((name) => holdsCode(name.toLowerCase()));

testCases(shared, {
  "an element's own attributes, the global ones and children": using(
    `<Button type="submit" disabled tone="danger" size="small" id="a" tabindex="0" hidden={false} formmethod="POST">Go</Button>
<Input name="age" type="number" min={1} max="9" value={3} required={null} autocomplete="section-a email" />
<Link href={new URL("https://example.com")} target="preview" rel="noopener nofollow" download>Go</Link>
<Icon viewBox="0 0 1 1" width={16} stroke-width={1.5} fill="none" xmlns:xlink="a" role="img" />
<Widget id="a" part="b" /><Sized size="small" aria-label="a" /><Box as="a" href="/" />`,
  ),
  "values by tidos's rules": using(
    `<Button onclick="go()" onscroll={raw("go()")} onpointerdown={undefined} class={["a", { b: true }]} style={{ top: 0 }} />
<Button style="top: 0" aria-pressed={true} aria-expanded="false" aria-hidden aria-level={2} spellcheck={false} />`,
  ),
  "any name with a hyphen, a colon or an @": using(
    '<Button data-id={1} data-open hx-vals={{ a: 1 }} hx-on:click="go()" x-bind:a="b" @click="go()" @click.prevent xml:lang="nl" />',
  ),
  "an augmentation": using('<Button _="on click go" ripple /><Link _="a" />'),
  "an augmentation for one element": [using("<Link §ripple />"), /'true' is not assignable/],
  "another element's attribute": [using('<Button §href="/" /><Box as="button" §href="/" />'), /'href'/, /'href'/],
  "a misspelt attribute": [using('<Link §herf="/" />'), /'herf'/],
  "a misspelt keyword": [using('<Button §type="sumbit" /><Button §aria-live="loud" />'), /"sumbit"/, /"loud"/],
  "each spelling that HTML allows": using(
    `<Button popover="" hidden="" disabled="disabled" autofocus="AUTOFOCUS" type="Submit" dir="RTL" aria-live="Polite" />
<Input name="a" capture="" checked="checked" /><Sized required="required" /><Link download="" hidden="hidden" />`,
  ),
  "text for a boolean": [
    using('{/* tidos-ignore empty-boolean */}<Button §disabled="" /><Button §disabled="false" /><Own §open="open" />'),
    /'string' is not assignable/,
    /'string' is not assignable/,
    /'string' is not assignable/,
  ],
  "a computed string or a function for a handler": [
    using('<Button §onclick={"go()"} /><Button §onwheel={() => {}} /><Button §hx-on:click={String(1)} />'),
    /'string'/,
    /=> void/,
    /'string'/,
  ],
  "a function for data": [using("<Button §data-a={() => {}} />"), /=> void/],
  "a prop that the component made required": [using("<§Input />"), /'name'/],
  "an unknown element.ts": [
    'import type { HTMLAttributes } from "tidos";\nexport type A = HTMLAttributes<§"buton">;',
    /"buton"/,
  ],
  "an element takes any attribute and value, as before": '<div foo={1} type={"x"} tabindex={[1]} is-odd dir="up" />',
  "a spread is refused exactly the text that the runtime refuses": [
    names.map((name) => `<p {...{ ${handlers.includes(name) ? "§" : ""}"${name}": "go()" }} />`).join("\n"),
    ...handlers.map(() => /'string'/),
  ],
  "a computed string for any handler of a dynamic tag": ['<{"p"} §onscroll={String(1)} once="a" />', /'string'/],
});
