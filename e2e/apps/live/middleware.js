import express from "express";
import { page } from "tidos";
import tidos from "tidos/vite";
import { createServer } from "vite";

const app = express();
const server = app.listen(0, "127.0.0.1");
const vite = await createServer({
  configFile: false,
  appType: "custom",
  plugins: [tidos()],
  server: { middlewareMode: true, hmr: { server } },
});
app.use(vite.middlewares);
app.get("/", async (_, response) => {
  const { default: Home } = await vite.ssrLoadModule("/src/Home.tidos");
  response.send((await page(Home).ready()).toString());
});
console.log(`http://127.0.0.1:${server.address().port}/`);
