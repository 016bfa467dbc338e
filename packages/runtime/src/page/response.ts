import { addReader } from "../async/readers.ts";
import type { Render } from "./render.ts";

export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

export async function toResponse(render: Render, init: ResponseInit = {}): Promise<Response> {
  const leave = addReader(render);
  const { body, type } = await render.respond();
  const { page } = render;
  const status = init.status ?? page.status;
  let headers: HeadersInit = { "content-type": type };
  if (page.usedHeaders || init.headers) {
    headers = new Headers(headers);
    for (const [name, value] of [...page.headers, ...new Headers(init.headers)]) {
      headers[name === "set-cookie" ? "append" : "set"](name, value);
    }
  }
  const options = { ...init, status, headers };
  if (allowsBody(status)) return new Response("next" in body ? body.toReadable(leave) : body, options);
  if ("next" in body) leave();
  return new Response(null, options);
}
