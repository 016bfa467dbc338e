import { page } from "tidos";
import Home from "./Home.tidos";

export default {
  fetch: (request) =>
    new URL(request.url).pathname === "/shop/a/b" ? page(Home) : new Response(null, { status: 404 }),
};
