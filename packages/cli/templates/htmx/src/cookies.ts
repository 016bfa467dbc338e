import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { createMiddleware } from "hono/factory";

// render() and fragment() give Hono's variables to every component, as page.locals.
declare module "tidos" {
  interface Locals {
    csrfToken: string;
  }
}

// Add `secure: true` once the site is served over HTTPS.
const options = { httpOnly: true, sameSite: "Lax" } as const;

/** Gives each browser a token, and refuses a form that does not send it back. */
export const csrfToken = createMiddleware(async (c, next) => {
  const known = getCookie(c, "csrf");
  const token = known || crypto.randomUUID();
  if (!known) setCookie(c, "csrf", token, options);
  c.set("csrfToken", token);

  if (!["GET", "HEAD", "OPTIONS"].includes(c.req.method)) {
    const body = await c.req.parseBody();
    if (body.csrf !== token)
      return c.text(
        "The form has expired. Reload the page, and try again.",
        403,
      );
  }
  return next();
});

/** Keeps a message for the page that a redirect leads to. */
export function setFlash(c: Context, message: string): void {
  setCookie(c, "flash", message, options);
}

/** Gives that message once. */
export function takeFlash(c: Context): string | undefined {
  const message = getCookie(c, "flash");
  if (message) deleteCookie(c, "flash");
  return message;
}
