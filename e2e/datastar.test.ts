// Fragments as Datastar's events, read by a browser's own parser of event streams.
import { readFileSync } from "node:fs";
import { ServerSentEventGenerator } from "@starfederation/datastar-sdk/web";
import { Hono } from "hono";
import { streamSSE } from "hono/streaming";
import { serve } from "srvx";
import { expect, onTestFinished, test } from "vitest";
import { raw, view } from "#runtime";
import { load } from "../packages/compiler/test/render.ts";
import { useBrowser } from "./support/index.ts";

const open = useBrowser();
const { default: Row } = await load('<p id="row" title={String(props.contact.name)}>{props.contact.note}</p>');

/** Ends the event, and starts another that would add a script. */
const injection = "a\r\revent: datastar-patch-elements\rdata: elements ran\r\r";
const texts = [
  injection,
  `${injection} and é, in a text that is too long for the writer's loop`,
  "a\r\nb\nc\u2028d\u2029e",
];

const withSdk = (contact) =>
  ServerSentEventGenerator.stream((stream) => void stream.patchElements(view(Row, { contact })));

function withRecipe(contact) {
  const manual = readFileSync(new URL("../docs/guides/partial-updates.md", import.meta.url), "utf8");
  const recipe = /```ts\n([^`]*`elements [^]*?)```/.exec(manual)![1];
  const send = new Function("view", "Row", "contact", `return async (stream) => { ${recipe} }`)(view, Row, contact);
  return new Hono().get("/", (c) => streamSSE(c, send)).request("/");
}

/** For each event, the title and the text of the element that Datastar would get. */
async function received(respond: () => Response | Promise<Response>) {
  const fetch = ({ url }: Request) => (url.endsWith("/events") ? respond() : new Response("Home"));
  const server = await serve({ fetch, port: 0, hostname: "127.0.0.1", silent: true }).ready();
  onTestFinished(() => server.close(true));
  const tab = await open(server.url!);
  return tab.evaluate(async () => {
    const events: unknown[] = [];
    const source = new EventSource("/events");
    source.addEventListener("datastar-patch-elements", ({ data }) => {
      const lines = data.split("\n").map((line: string) => line.slice("elements ".length));
      const element = new DOMParser().parseFromString(lines.join("\n"), "text/html").querySelector("p");
      events.push(element && [element.title, element.textContent]);
    });
    await new Promise((resolve) => source.addEventListener("error", resolve));
    source.close();
    return events;
  });
}

test.each(texts)("the SDK and the manual's recipe each send %j as one event, and as given", async (text) => {
  for (const send of [withSdk, withRecipe]) {
    expect(await received(() => send({ name: text, note: text }))).toEqual([[text, text]]);
  }
});

test("a carriage return in raw() starts another event through the SDK, but not through the recipe", async () => {
  const contact = { name: "", note: raw(`${injection}\r\nb`) };
  expect(await received(() => withSdk(contact))).toHaveLength(2);
  expect(await received(() => withRecipe(contact))).toEqual([["", `${injection.replaceAll("\r", "\n")}\nb`]]);
});
