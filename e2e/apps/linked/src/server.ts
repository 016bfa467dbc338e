import { html, page, view } from "tidos";

const components = import.meta.glob("./*.tidos", { import: "default" });

// `/page/Home` is a whole document, `/view/Home` a fragment and `/head/Home` a fragment's head.
export default {
  async fetch(request: Request) {
    const { pathname, searchParams } = new URL(request.url);
    const [form, name] = pathname.split("/").slice(-2);
    const component = name === "bare" ? () => html`<p>Bare</p>` : await components[`./${name}.tidos`]?.();
    if (!component) return new Response("Not found", { status: 404 });
    const nonce = searchParams.get("nonce") ?? undefined;
    const options = { nonce, styles: searchParams.get("styles") ?? undefined };
    if (form === "view") return new Response(view(component, {}, options));
    if (form === "head") return new Response(page(component, {}, { ...options, fragment: true }).head);
    const sources = nonce ? `'nonce-${nonce}'; img-src 'self'; connect-src 'self'` : "'self'";
    const headers = searchParams.has("strict") ? { "content-security-policy": `default-src ${sources}` } : {};
    return page(component, {}, options).toResponse({ headers });
  },
};
