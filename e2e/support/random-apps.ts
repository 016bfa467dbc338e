// Small random apps whose rules tie, for `walks.ts`. Each comes in two versions, as before and after a deployment.
import fc from "fast-check";

export class Dice {
  readonly #numbers: number[];
  #next = 0;

  constructor(seed: number) {
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  }

  below(count: number) {
    return this.#numbers[this.#next++ % this.#numbers.length] % count;
  }

  chance(percent: number) {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }
}

const layouts = ["Shop", "Admin"];
export const pageNames = ["P0", "P1", "P2", "P3"];
/** The second version has one more. */
export const widgetNames = (version: number) => ["W0", "W1", "W2", "W3", "W4", "W5"].slice(0, 4 + version);
/** Files that write no element of their own before that of another component. */
const wrappers = ["Wrapper", "Bare"];

const sharedProperties = ["--a", "--b", "--c"];
const ordinaryFiles = [...pageNames, ...widgetNames(2), ...wrappers];
export const properties = [...sharedProperties, "--layer", "--edge", ...ordinaryFiles.map((name) => `--${name}`)];

/** `shape` gives the same numbers for both versions, and `look` others for each. */
class Writer {
  readonly #shape: Dice;
  readonly #look: Dice;
  readonly #version: number;
  readonly files: Record<string, string> = {};

  constructor(seed: number, version: number) {
    this.#shape = new Dice(seed);
    this.#look = new Dice(seed * 7 + version);
    this.#version = version;
  }

  /** All selectors weigh three classes. A hash decides ties between ordinary files' scoped rules, so those have none. */
  #styles(name: string, hasElements = true) {
    const [shape, look] = [this.#shape, this.#look];
    const blocks = Array.from({ length: shape.below(4) }, (_, index) => {
      const isGlobal = shape.chance(45);
      const mayTie = isGlobal || layouts.includes(name);
      const names = mayTie ? [...sharedProperties, ...sharedProperties, ...properties.slice(5)] : [`--${name}`];
      const declarations = [1, 2, 3].map(() => `${look.pick(names)}: ${name}-${index}-v${this.#version};`).join(" ");
      const media = shape.chance(10) ? ` media="${shape.pick(["print", "screen"])}"` : "";
      const layers = shape.chance(15) && !media && isGlobal ? shape.pick(["@layer x, y;", "@layer y, x;"]) : "";
      if (isGlobal) return `<style global${media}>${layers} .p.p.p { ${declarations} }</style>`;
      const isPageWide = !hasElements || look.chance(50);
      const selector = `.own :global(.p), .p.p${isPageWide ? ", :global(.p.p.p)" : ""}`;
      return `<style${media}>${selector} { ${declarations} }</style>`;
    });
    return blocks.join("\n");
  }

  #script(name: string) {
    if (!this.#shape.chance(50)) return "";
    const version = this.#look.chance(50) ? this.#version : 0;
    this.files[`src/${name}.js`] = `(globalThis.ran ??= []).push(["${name}", ${version}]);`;
    return `<script type="module" src="./${name}.js"></script>`;
  }

  #attributes() {
    const shape = this.#shape;
    const options = [
      `class="${shape.pick(["one", "two", "one two"])}"`,
      `data-mode="${shape.pick(["", "a", "b'&amp;<"])}"`,
    ];
    return options.filter(() => shape.chance(50)).join(" ");
  }

  #write(name: string, markup: string, hasElements = true) {
    const used = new Set([...markup.matchAll(/<([A-Z]\w*)/g)].map(([, tag]) => tag));
    const imports = [...used].map((tag) => `import ${tag} from "./${tag}.tidos";\n`).join("");
    const rest = `${this.#script(name)}\n${this.#styles(name, hasElements)}`;
    this.files[`src/${name}.tidos`] = `---\n${imports}---\n${markup}\n${rest}`;
  }

  #someWidget(percent: number, among = widgetNames(1)) {
    return this.#shape.chance(percent) && among.length > 0 ? `<${this.#shape.pick(among)} />` : "";
  }

  #layout(name: string) {
    const language = this.#shape.pick(["", 'lang="nl"', 'lang="ar" dir="rtl"']);
    const body = `<header class="own p"><Controls /></header><main class="own">{props.children}</main>${this.#someWidget(40)}`;
    const fixed = `<style global>@layer x { .p { --layer: x } } @layer y { .p { --layer: y } }
      body > :first-child { --edge: first } body > :last-child { --edge: last }</style>`;
    // `build` is an attribute that follows no swap, and so tells which build the document was loaded from.
    this.#write(
      name,
      `<html build="${this.#version}" ${language} ${this.#attributes()}>
        <body hx-boost="true" hx-boost:inherited="true" ${this.#attributes()}>${body}</body>
      </html>${fixed}`,
    );
  }

  #page(name: string) {
    const shape = this.#shape;
    const layout = shape.pick(layouts);
    const shell = () => (shape.chance(50) ? `<body ${this.#attributes()} />` : "");
    const wrapper = shape.chance(60) ? `<${shape.pick(wrappers)} />` : "";
    const late = `{#await new Promise((resolve) => setTimeout(resolve, ${shape.pick([1, 60])}))}
      ${this.#someWidget(60)}{:then}${shell()}${this.#someWidget(90)}{/await}`;
    const parts = [`<turbo-frame id="slot"><Slot /></turbo-frame>`, this.#someWidget(50), shape.chance(60) ? late : ""];
    const content = parts.splice(shape.below(3), 1).concat(parts).join("");
    // htmx gives an element whose id it knows the old classes for a moment.
    const own = `<h1 id="title" class="own p" data-page="${name}" data-version="${this.#version}" data-time={Date.now()}>${name}</h1>`;
    this.#write(name, `${shell()}<${layout}>${own}${wrapper}<div class="own">${content}</div></${layout}>`);
  }

  app() {
    layouts.forEach((name) => this.#layout(name));
    pageNames.forEach((name) => this.#page(name));
    this.files["src/Frame.tidos"] = "<section>{props.children}</section>";
    this.#write("Wrapper", `<Frame>${this.#someWidget(100)}<p class="own p">Wrapper</p></Frame>`);
    this.#write("Bare", "<Frame />", false);
    const widgets = widgetNames(this.#version);
    for (const [index, name] of widgets.entries())
      this.#write(
        name,
        `<div class="own p"><b class="p">${name}</b>${this.#someWidget(50, widgets.slice(0, index))}</div>`,
      );
    const imports = [...pageNames, ...widgets].map((name) => `import ${name} from "./${name}.tidos";\n`);
    this.files["src/app.ts"] = `${imports.join("")}export const pages = { ${pageNames} }, widgets = { ${widgets} };`;
    return this.files;
  }
}

/** The files to add to `apps/walks`. `version` is 1 or 2. */
export function randomApp(seed: number, version: number) {
  return new Writer(seed, version).app();
}
