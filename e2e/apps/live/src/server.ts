import { Hono } from "hono";
import { page, view } from "tidos";
import Card from "./Card.tidos";
import Feed from "./Feed.xml.tidos";
import Home from "./Home.tidos";
import { visits } from "./visits.ts";

const app = new Hono();
app.get("/", () => page(Home).toResponse());
app.get("/strict", () => {
  const headers = { "content-security-policy": "script-src 'nonce-abc'; style-src 'nonce-abc'" };
  return page(Home, {}, { nonce: "abc" }).toResponse({ headers });
});
app.get("/fragment", (c) => c.html(view(Card)));
app.get("/feed", () => page(Feed).toResponse());
app.post("/visits", (c) => c.text(String(++visits.count)));

export default app;
