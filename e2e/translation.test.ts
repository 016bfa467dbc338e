import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App, createApp } from "./support/index.ts";

const hosts = [
  { host: "Vite", build: ["vite", "build", "--ssr", "src/report.js"], bundle: "dist/report.js" },
  { host: "Rollup", build: ["rollup", "--config"], bundle: "rolled/report.js" },
];

describe.each(hosts)("built by $host", ({ build, bundle }) => {
  let app, log, report;

  beforeAll(async () => {
    app = new App("translated");
    app.write({ "translations/pl/main.ftl": `\ufeff${app.read("translations/pl/main.ftl").replaceAll("\n", "\r\n")}` });
    log = (await app.run(...build)).output;
    app.remove("translations");
    report = JSON.parse((await app.run(bundle)).stdout);
  });
  afterAll(() => app?.close());

  test("the bundle holds the messages and Fluent, and imports nothing", () => {
    const code = app.read(bundle);
    expect(code).toContain("Servus");
    expect(code).not.toMatch(/^import\b|\brequire\(|for translators/m);
  });

  test("locales have their canonical names", () => {
    expect(report.locales).toEqual(["en-US", "ar", "de", "de-AT", "ja", "pl", "pt-BR"]);
  });

  test("plurals", () => {
    expect(report.plurals).toEqual({
      en: ["0 photos", "one photo", "2 photos", "5 photos", "22 photos", "100 photos"],
      pl: ["0 zdjęć", "jedno zdjęcie", "2 zdjęcia", "5 zdjęć", "22 zdjęcia", "100 zdjęć"],
      ar: ["لا صور", "صورة واحدة", "صورتان", "بضع صور", "صور كثيرة", "صور"],
    });
  });

  test("each message falls back on its own", () => {
    expect(report.austrian).toContain("<h1>Servus, Ada!</h1>");
    expect(report.austrian).toContain('title="Your &quot;account&quot;">Anmelden</a>');
  });

  test("the document has its language and direction", () => {
    expect(report.standard).toContain('<html lang="en-US">');
    expect(report.standard).toContain("<h1>Hello, Ada!</h1>");
    expect(report.arabic).toContain('<html lang="ar" dir="rtl">');
    expect(report.arabic).toContain("<h1>مرحبا \u2068Ada\u2069</h1>");
  });

  test("arguments are escaped in markup, and only there", () => {
    expect(report.escaped).toContain("<h1>Hello, &lt;b&gt;&amp;{ login }!</h1>");
    expect(report.translated).toBe("Olá, <b>!");
  });

  test("negotiation", () => {
    expect(report.negotiated).toEqual(["pl", "de", "pt-BR", "en-US"]);
  });

  test("a German message with a term that only English defines: a warning, and the English message", () => {
    expect(log).toContain('de does not define the term "-brand"');
    expect(log).toMatch(/de[\\/]main\.ftl\W+2:28/);
    expect(report.faulty).toEqual({ html: "<p>Welcome to Album</p>", errors: [expect.stringContaining("-brand")] });
  });

  test.each([
    ["de", "one", "Hallo, before!", "Hallo, after!"],
    ["ja", "two", "こんにちは、before", "こんにちは、after"],
  ])("overlapping renders keep their own language and nonce: %s", (lang, nonce, before, after) => {
    const html = report.overlapping[lang];
    expect(html).toContain(`<html lang="${lang}">`);
    expect(html).toContain(`<p>${before}</p><h1>${after}</h1>`);
    expect(html.match(/nonce="\w+"/g)).toEqual([`nonce="${nonce}"`]);
  });
});

describe.each(hosts)("with $host", ({ host, build, bundle }) => {
  const config = `${host.toLowerCase()}.config.js`;
  const printPlain =
    'import { page } from "tidos";\nimport Plain from "./Plain.tidos";\nconsole.log(page(Plain).toString());';

  test.each([
    ["translations/de/main.ftl", "Anmelden", "{ Anmelden", /main\.ftl\W+3:/, "not valid Fluent"],
    ["src/Home.tidos", '"login.title"', '"login.titel"', /Home\.tidos\W+5:/, 'no message "login.titel"'],
    ["src/Home.tidos", ", { name })", ")", /Home\.tidos\W+4:/, "needs $name"],
    [config, "i18n: {}", 'i18n: { defaultLocale: "fr" }', /translations/, "The default locale, fr, has no messages"],
    [config, "i18n: {}", 'i18n: { locale: "de" }', /TypeError/, 'no option "i18n.locale"'],
  ])("%s with %s as %s fails the build", async (file, from, to, place, message) => {
    const { code, output } = await createApp("translated")
      .edit(file, from, to)
      .attempt(...build);
    expect(code).toBe(1);
    expect(output).toMatch(place);
    expect(output).toContain(message);
  });

  test("the default locale is the language of a page that has no messages, whatever is tree-shaken", async () => {
    const app = createApp("translated").edit(config, "i18n: {}", 'i18n: { defaultLocale: "pt_br" }');
    const treeshake = "treeshake: { moduleSideEffects: false }";
    app.edit(
      config,
      "plugins",
      `${host === "Vite" ? `build: { rollupOptions: { ${treeshake} } }` : treeshake}, plugins`,
    );
    await app.write({ "src/report.js": printPlain }).run(...build);
    expect((await app.run(bundle)).stdout).toContain('<html lang="pt-BR">');
  });

  test("an app without the option carries none of it, and cannot use it", async () => {
    const app = createApp("translated").edit(config, "i18n: {}", "");
    await app.write({ "src/report.js": printPlain }).run(...build);
    expect(app.read(bundle)).not.toMatch(/Fluent|PluralRules|Servus/);
    expect((await app.run(bundle)).stdout).toContain('<html lang="en">');

    for (const [source, place] of [
      ['export { default } from "./Home.tidos";', /Home\.tidos\W+4:/],
      ['\nexport { locales } from "tidos/i18n";', /report\.js\W+2:/],
    ]) {
      const { code, output } = await app.write({ "src/report.js": source }).attempt(...build);
      expect(code).toBe(1);
      expect(output).toMatch(place);
      expect(output).toContain(`needs the plugin's "i18n" option`);
    }
  });
});

test.each(["[/^tidos/, /^@fluent/]", "(id) => !/^[./]|^[A-Z]:/.test(id)"])(
  "Rollup bundles the messages in spite of external: %s",
  async (external) => {
    const app = createApp("translated").edit("rollup.config.js", "plugins", `external: ${external}, plugins`);
    await app.run("rollup", "--config");
    const imports = [...app.read("rolled/report.js").matchAll(/^import .*'(.+)';$/gm)].map(([, id]) => id);
    expect(imports.sort()).toEqual(["tidos", "tidos/internal"]);
    expect(JSON.parse((await app.run("rolled/report.js")).stdout).standard).toContain('<html lang="en-US">');
  },
);

test("Vitest translates with the app's own config", async () => {
  const app = createApp("translated").write({
    "src/home.test.js": `import { view } from "tidos";
      import { negotiate } from "tidos/i18n";
      import { expect, test } from "vitest";
      import Home from "./Home.tidos";
      test("German", () => expect(view(Home, {}, { lang: negotiate("de") })).toContain("Hallo, Ada!"));`,
  });
  expect((await app.run("vitest", "run")).output).toContain("1 passed");
});
