import { Hono } from "hono";
import { render } from "tidos/hono";
import BookPage from "./pages/Book.tidos";
import Feed from "./pages/Feed.xml.tidos";
import Home from "./pages/Home.tidos";
import Reserved from "./pages/Reserved.tidos";
import { findProblems, findReservation, readFields, reserve } from "./shop/reservations.ts";
import { findBook, readSearch } from "./shop/search.ts";

/** The shop's pages in one language, to stand under that language's prefix. */
export function routesIn(lang: string): Hono {
  const routes = new Hono();

  routes.get("/", (context) => render(context, Home, { search: readSearch(context.req.query()) }, { lang }));

  // htmx asks for one fragment of the same page. After a new search, the address bar gets the whole page's URL.
  routes.get("/results", (context) => {
    const search = readSearch(context.req.query());
    if (search.from === 0) context.header("HX-Replace-Url", `/${lang}${new URL(context.req.url).search}`);
    return render(context, Home, { search }, { lang, only: "results" });
  });

  routes.get("/books/:slug", (context) => {
    const book = findBook(context.req.param("slug"));
    return book ? render(context, BookPage, { book }, { lang }) : context.notFound();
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
