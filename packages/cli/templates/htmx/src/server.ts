import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { fragment, render } from "tidos/hono";
import Added from "./Added.tidos";
import ContactForm from "./ContactForm.tidos";
import Contacts from "./Contacts.tidos";
import { csrfToken, setFlash, takeFlash } from "./cookies.ts";
import { addContact, findErrors, text } from "./store.ts";

const app = new Hono();

app.use(
  // tidos puts the nonce on each script and stylesheet that it writes, so no other can load.
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      scriptSrc: [NONCE],
      styleSrc: [NONCE],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
    },
    // Under the default, "no-referrer", browsers hide a form's origin, which csrf() needs.
    referrerPolicy: "same-origin",
  }),
  bodyLimit({ maxSize: 10_000 }),
  csrf(),
  csrfToken,
);

app.get("/", (c) =>
  render(c, Contacts, { query: text(c.req.query("q")), flash: takeFlash(c) }),
);

// The search asks for two fragments of the same page, and the address bar gets that page's URL.
app.get("/rows", (c) => {
  const query = text(c.req.query("q"));
  c.header(
    "HX-Replace-Url",
    query ? `/?${new URLSearchParams({ q: query })}` : "/",
  );
  return fragment(c, Contacts, { query }, { only: ["rows", "count"] });
});

// htmx gets the parts that change. A browser without JavaScript gets a whole page.
app.post("/", async (c) => {
  const body = await c.req.parseBody();
  const values = { name: text(body.name), email: text(body.email) };
  const query = text(body.q);
  const isSwap = c.req.header("HX-Request") === "true";

  const errors = findErrors(values);
  if (errors) {
    c.status(422);
    const form = { values, errors };
    return isSwap
      ? fragment(c, ContactForm, form)
      : render(c, Contacts, { query, form });
  }

  addContact(values);
  const flash = `Added ${values.name}.`;
  if (isSwap) return fragment(c, Added, { query, flash });
  setFlash(c, flash);
  return c.redirect("/", 303);
});

export default app;
