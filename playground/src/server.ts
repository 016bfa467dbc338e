import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { trimTrailingSlash } from "hono/trailing-slash";
import { render } from "tidos/hono";
import { locales, negotiate } from "tidos/i18n";
import { locals } from "./locals.ts";
import NotFound from "./pages/NotFound.tidos";
import { routesIn } from "./routes.ts";

const app = new Hono();

app.use(
  // tidos puts the nonce on each script and stylesheet that it writes, so no other can load.
  secureHeaders({
    contentSecurityPolicy: {
      scriptSrc: [NONCE, "'strict-dynamic'"],
      styleSrc: [NONCE],
      // A cover's colors are in its style attribute, which no nonce can cover.
      styleSrcAttr: ["'unsafe-inline'"],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
    },
    // Under the default, "no-referrer", browsers hide a form's origin, which csrf() needs.
    referrerPolicy: "same-origin",
  }),
  csrf(),
  bodyLimit({ maxSize: 10_000 }),
  trimTrailingSlash(),
  locals,
);

app.get("/", (context) => {
  context.header("Vary", "Accept-Language");
  return context.redirect(`/${negotiate(context.req.raw)}`);
});
for (const locale of locales) app.route(`/${locale}`, routesIn(locale));
app.notFound((context) => render(context, NotFound, {}, { lang: negotiate(context.req.raw) }));

export default app;
