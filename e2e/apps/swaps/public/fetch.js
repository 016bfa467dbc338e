// The swaps that an app with no library would write.
const find = (selector) => document.querySelector(selector);
const get = async (url) => (await fetch(url)).text();
const getPage = async (url) => new DOMParser().parseFromString(await get(url), "text/html");
const appendRows = (markup) => find("#rows").insertAdjacentHTML("beforeend", markup);

const swaps = {
  rows: async () => appendRows(await get("/parts/rows")),
  options: async () => find("#options").insertAdjacentHTML("beforeend", await get("/parts/options")),
  outerHTML: () => get("/parts/card").then((markup) => (find("#slot > *").outerHTML = markup)),
  select: async () => find("#slot").replaceChildren((await getPage("next")).querySelector(".probe")),
  events: () => new EventSource("/events/rows").addEventListener("message", ({ data }) => appendRows(data)),
};

async function showPage() {
  document.body = (await getPage(location.href)).body;
}

addEventListener("popstate", showPage);
addEventListener("click", (event) => {
  if (!event.target.href) return swaps[event.target.name]?.();
  event.preventDefault();
  history.pushState(null, "", event.target.href);
  return showPage();
});
