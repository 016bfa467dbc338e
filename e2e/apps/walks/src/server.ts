// The test writes `app.ts` and the components that it lists.
import { page } from "tidos";
import { pages } from "./app.ts";
import Slot from "./Slot.tidos";

export default {
  fetch(request: Request) {
    const { pathname, searchParams } = new URL(request.url);
    const [, library, kind, name] = pathname.split("/");
    if (!name) return new Response(null, { status: 404 });
    if (request.method === "POST") return new Response(null, { status: 303, headers: { location: pathname } });
    const nonce = crypto.randomUUID();
    if (kind === "part") {
      const locals = { slot: name, isFrame: library === "turbo" };
      return page(Slot, {}, { request, nonce, locals, fragment: true }).toResponse();
    }
    const locals = { library, slot: searchParams.get("slot") ?? "W0" };
    const styles = searchParams.has("inline") ? "inline" : undefined;
    const headers = { "content-security-policy": `default-src 'nonce-${nonce}'; connect-src 'self'; img-src 'self'` };
    return page(pages[name], {}, { request, nonce, locals, styles, stream: !styles }).toResponse({ headers });
  },
};
