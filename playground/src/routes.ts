import { Hono } from "hono";
import { fragment, render } from "tidos/hono";
import BookPage from "./pages/Book.tidos";
import Feed from "./pages/Feed.xml.tidos";
import Found from "./pages/Found.tidos";
import Home from "./pages/Home.tidos";
import Reserved from "./pages/Reserved.tidos";
import { findProblems, findReservation, readFields, reserve } from "./shop/reservations.ts";
import { findBook, readSearch, toQuery } from "./shop/search.ts";

/** The shop's pages in one language, to stand under that language's prefix. */
export function routesIn(lang: string): Hono {
  const routes = new Hono();

  routes.get("/", (context) => render(context, Home, { search: readSearch(context.req.query()) }, { lang }));

  // htmx asks for parts of the same page. The address bar gets the whole page's URL, and the components see that one.
  routes.get("/results", (context) => {
    const query = context.req.query();
    const search = readSearch(query);
    const address = `/${lang}${toQuery(search)}`;
    context.header("HX-Replace-Url", address);
    const locals = { url: new URL(address, context.req.url) };
    return fragment(context, Found, { search, isMore: "more" in query }, { lang, locals });
  });

  routes.get("/books/:slug", (context) => {
    const book = findBook(context.req.param("slug"));
    if (!book) return context.notFound();
    // A crawler may run no script, so it gets the late blocks in their places.
    const isCrawler = /bot|crawl|spider/i.test(context.req.header("User-Agent") ?? "");
    context.header("Vary", "User-Agent");
    return render(context, BookPage, { book }, { lang, stream: !isCrawler });
  });

  routes.post("/books/:slug", async (context) => {
    const book = findBook(context.req.param("slug"));
    if (!book) return context.notFound();
    const fields = readFields(await context.req.parseBody());
    const problems = findProblems(book, fields);
    if (problems) return render(context, BookPage, { book, fields, problems }, { lang });
    return context.redirect(`/${lang}/reservations/${reserve(book, fields)}`, 303);
  });

  routes.get("/reservations/:id", (context) => {
    const reservation = findReservation(context.req.param("id"));
    return reservation ? render(context, Reserved, reservation, { lang }) : context.notFound();
  });

  routes.get("/feed.xml", (context) => render(context, Feed, {}, { lang }));

  return routes;
}
