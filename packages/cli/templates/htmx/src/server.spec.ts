import { expect, test } from "vitest";
import app from "./server.ts";

const get = async (path: string, headers = {}) =>
  (await app.request(path, { headers })).text();

function post(fields: Record<string, string>, headers = {}) {
  return app.request("/", {
    method: "POST",
    headers: { origin: "http://localhost", cookie: "csrf=token", ...headers },
    body: new URLSearchParams({ csrf: "token", ...fields }),
  });
}

test("a search gives the matching rows alone", async () => {
  const rows = await get("/rows?q=jane");
  expect(rows).toContain("Jane Eyre");
  expect(rows).not.toMatch(/Sherlock|<table/);
});

test("a form with errors comes back with them, and with its token", async () => {
  const response = await post(
    { name: "Emma Woodhouse", email: "emma" },
    { "HX-Request": "true" },
  );
  expect(response.status).toBe(422);
  expect(await response.text()).toMatch(
    /value="token".*value="Emma Woodhouse".*Enter an address/s,
  );
});

test("without htmx, a new contact leads to a page that says so", async () => {
  const response = await post({
    name: "Emma Woodhouse",
    email: "emma@example.com",
  });
  expect(response.status).toBe(303);
  const [cookie] = response.headers.getSetCookie()[0].split(";");
  expect(await get("/", { cookie })).toMatch(
    /Added Emma Woodhouse.*emma@example\.com/s,
  );
});

test("a form with a wrong token, or from another site, is refused", async () => {
  expect((await post({ csrf: "wrong" })).status).toBe(403);
  expect((await post({}, { origin: "https://other.example" })).status).toBe(
    403,
  );
});
