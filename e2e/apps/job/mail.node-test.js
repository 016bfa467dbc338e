import assert from "node:assert";
import { test } from "node:test";
import { view } from "tidos";
import Mail from "./src/Mail.tidos";

test("the mail greets its reader", () => {
  assert.match(view(Mail, { name: "Ada" }), /Hello, Ada!/);
});
