import { createMiddleware } from "hono/factory";

declare module "tidos" {
  interface Locals {
    url: URL;
  }
}

/** What every component can know about the request. `render` passes Hono's variables on as `page.locals`. */
export const locals = createMiddleware((context, next) => {
  context.set("url", new URL(context.req.url));
  return next();
});
