import { Hono } from "hono";
import { view } from "tidos";
import { negotiate } from "tidos/i18n";
import Results from "./components/Results.tidos";
import BookPage from "./pages/Book.tidos";
import Feed from "./pages/Feed.xml.tidos";
import Home from "./pages/Home.tidos";
import Reserved from "./pages/Reserved.tidos";
import { optionsFor, render } from "./render.ts";
import { findProblems, findReservation, readFields, reserve } from "./shop/reservations.ts";
import { findBook, readSearch } from "./shop/search.ts";

/** The shop's pages, which stand under each language's prefix. */
export const routes = new Hono();

routes.get("/", (context) => render(context, Home, { search: readSearch(context.req.query()) }));

// htmx asks for the results alone. The address bar gets the URL of the whole page that shows the same.
routes.get("/results", (context) => {
  const options = optionsFor(context);
  context.header("HX-Replace-Url", `/${options.lang}${new URL(context.req.url).search}`);
  return context.html(view(Results, { search: readSearch(context.req.query()) }, options));
});

routes.get("/books/:slug", (context) => {
  const book = findBook(context.req.param("slug"));
  return book ? render(context, BookPage, { book }) : context.notFound();
});

routes.post("/books/:slug", async (context) => {
  const book = findBook(context.req.param("slug"));
  if (!book) return context.notFound();
  const fields = readFields(await context.req.parseBody());
  const problems = findProblems(book, fields);
  if (problems) return render(context, BookPage, { book, fields, problems });
  return context.redirect(`/${negotiate(context.req.raw)}/reservations/${reserve(book, fields)}`, 303);
});

routes.get("/reservations/:id", (context) => {
  const reservation = findReservation(context.req.param("id"));
  return reservation ? render(context, Reserved, reservation) : context.notFound();
});

routes.get("/feed.xml", (context) => render(context, Feed, {}));
