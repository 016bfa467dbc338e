const server = `import { page } from "tidos";
import Home from "./Home.tidos";

export default {
  fetch(request: Request) {
    const url = new URL(request.url);
    const name = url.searchParams.get("name") || "world";
    if (url.pathname === "/") return page(Home, { name });
    return new Response("Not found", { status: 404 });
  },
};
`;

const layout = `---
import type { Html } from "tidos";

interface Props {
  title: string;
  children: Html;
}
const { title, children } = props;
---
<head default>
  <title>{title}</title>
  <link rel="icon" href="/favicon.svg" />
</head>

<main>{children}</main>

<style>
  :root {
    color-scheme: light dark;
    font-family: system-ui, sans-serif;
    line-height: 1.5;
  }
  main {
    max-width: 40rem;
    margin: 4rem auto;
    padding: 0 1rem;
  }
</style>
`;

const home = `---
import Layout from "./Layout.tidos";

interface Props {
  name: string;
}
const { name } = props;
---
<Layout title="Home">
  <h1>Hello, {name}!</h1>
  <p>Edit <code>src/Home.tidos</code>, and this page follows.</p>
</Layout>

<style>
  h1 {
    color: light-dark(teal, turquoise);
  }
</style>
`;

export const favicon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="7" fill="teal"/></svg>
`;

/** The plain site: a server, a layout and a page. */
export const sources: Record<string, string> = {
  "src/server.ts": server,
  "src/Layout.tidos": layout,
  "src/Home.tidos": home,
};
