import { page, view } from "tidos";
import Home from "./Home.tidos";
import Items from "./Items.tidos";

let release = () => {};

export default {
  fetch(request: Request) {
    const { pathname, searchParams } = new URL(request.url);
    const [, route, library, list = ""] = pathname.split("/");
    const ids = list.split(",");
    // Only with linked styles does an app work under a fresh nonce for each response.
    const nonce = request.headers.has("x-strict") ? crypto.randomUUID() : undefined;
    if (route === "parts")
      return new Response(view(Items, { ids }, { nonce }), { headers: { "content-type": "text/html" } });
    if (route === "release") release();
    if (route !== "pages") return new Response(null, { status: 204 });
    const late = searchParams.has("late") && new Promise<void>((resolve) => (release = resolve));
    const headers = nonce
      ? { "content-security-policy": `default-src 'nonce-${nonce}'; connect-src 'self'; img-src 'self'` }
      : {};
    return page(Home, { library, ids, late }, { nonce, request }).toResponse({ headers });
  },
};
