import { Hono } from "hono";
import { fragment, render } from "tidos/hono";

const components = import.meta.glob("./*.tidos", { eager: true, import: "default" });
const app = new Hono({ strict: false });
/** Shown once, as a flash message is. */
let message: string | undefined;

app.use("/:library/*", async (c, next) => {
  const nonce = crypto.randomUUID();
  c.set("secureHeadersNonce", nonce);
  c.set("library", c.req.param("library"));
  c.set("comment", c.req.query("comment"));
  c.header("content-security-policy", `default-src 'nonce-${nonce}'; connect-src *; img-src *`);
  c.header("server-timing", "db;dur=5");
  await next();
});

app.get("/:library/part/:name", (c) => fragment(c, components[`./${c.req.param("name")}.tidos`]));

app.get("/:library/page/:name", (c) => {
  c.set("message", message);
  message = undefined;
  if (c.req.param("name") === "Missing") c.status(404);
  const styles = c.req.query("styles");
  return render(c, components[`./${c.req.param("name")}.tidos`], {}, { styles });
});

app.post("/:library/page/:name", (c) => {
  if (c.req.query("redirects") === undefined) {
    c.set("message", "Try again");
    // Turbo shows the answer to a form only with such a status, and htmx 2 only without.
    if (c.req.param("library") === "turbo") c.status(422);
    return render(c, components[`./${c.req.param("name")}.tidos`]);
  }
  message = "Your key is 42";
  return c.redirect(c.req.path, 303);
});

export default app;
