import { page } from "tidos";
import Home from "./Home.tidos";
import { Row } from "./List.tidos";

export default {
  fetch(request: Request) {
    const { pathname } = new URL(request.url);
    if (pathname === "/row") return page(Row, { name: "Ada" }, { request, fragment: true }).toResponse();
    return pathname === "/" ? page(Home, {}, { request }).toResponse() : new Response(null, { status: 204 });
  },
};
