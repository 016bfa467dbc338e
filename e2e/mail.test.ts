import { expect, test } from "vitest";
import { blocksOf, filesOf, read } from "../test/manual/pages.ts";
import { createApp } from "./support/index.ts";

const files = filesOf(blocksOf(read("docs/guides/mail.md")));

function expectMessage(output: string) {
  const { subject, html, text } = JSON.parse(output);
  expect(subject).toBe("Your order is on its way");
  expect(text).toBe("On its way, Tom & Jerry\n\n- Dune\n- Emma\n\nYour orders: <https://shop.example/orders>\n");
  expect(html).toMatch(/^<!doctype html>/);
  expect(html).toMatch(/<h1 [^>]*style="color: teal;">On its way, Tom &amp; Jerry</);
  expect(html).toMatch(/<li [^>]*style="margin-bottom: 8px;">Emma</);
  expect(html.match(/(?<=(?:src|href)=")[^"]*/g)).toEqual([
    "https://shop.example/logo.png",
    "https://shop.example/orders",
  ]);
  expect(html).not.toMatch(/<(style|script)/);
}

test("the manual's mail is sent by a job with no build", async () => {
  expectMessage((await createApp(files).run("--import", "tidos/register", "job.js")).stdout);
});

test("and from the build of an app with linked styles in a layer", async () => {
  const config =
    'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ styles: "linked", cssLayer: "ui.parts" })] };';
  const app = createApp({ ...files, "vite.config.js": config });
  await app.run("vite", "build", "--ssr", "job.js");
  expectMessage((await app.run("dist/job.js")).stdout);
});
