import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { trimTrailingSlash } from "hono/trailing-slash";
import { locales, negotiate } from "tidos/i18n";
import NotFound from "./pages/NotFound.tidos";
import { render } from "./render.ts";
import { routes } from "./routes.ts";

const app = new Hono();

app.use(
  // tidos puts the nonce on each script that it writes, so no other script can run.
  secureHeaders({
    contentSecurityPolicy: { scriptSrc: [NONCE, "'strict-dynamic'"], objectSrc: ["'none'"], baseUri: ["'none'"] },
    // Under the default, "no-referrer", browsers hide a form's origin, which csrf() needs.
    referrerPolicy: "same-origin",
  }),
  csrf(),
  bodyLimit({ maxSize: 10_000 }),
  trimTrailingSlash(),
);

app.get("/", (context) => {
  context.header("Vary", "Accept-Language");
  return context.redirect(`/${negotiate(context.req.raw)}`);
});
for (const locale of locales) app.route(`/${locale}`, routes);
app.notFound((context) => render(context, NotFound, {}));

export default app;
