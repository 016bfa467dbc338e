// Prints the address of a Node server that listens on port 0.
import { subscribe } from "node:diagnostics_channel";

subscribe("tracing:net.server.listen:asyncEnd", ({ server }) =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
