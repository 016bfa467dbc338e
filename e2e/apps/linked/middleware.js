// The app renders with Node's copy of the runtime, and no module of Vite's imports the components.
import express from "express";
import { page, view } from "tidos";
import tidos from "tidos/vite";
import { createServer } from "vite";

const app = express();
const server = app.listen(0, "127.0.0.1");
const vite = await createServer({
  configFile: false,
  appType: "custom",
  plugins: [tidos({ styles: "linked" })],
  server: { middlewareMode: true, hmr: { server } },
});
app.use(vite.middlewares);
app.get("/:form/:name", async ({ params }, response) => {
  const { default: component } = await vite.ssrLoadModule(`/src/${params.name}.tidos`);
  response.send(params.form === "view" ? view(component) : page(component).toString());
});
console.log(`http://127.0.0.1:${server.address().port}/`);
