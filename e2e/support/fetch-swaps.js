// Boosting and swaps as an app with no library would write them.
async function show(url, init) {
  const response = await fetch(url, init);
  const { body } = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.url !== location.href) history.pushState(null, "", response.url);
  document.body.replaceChildren(...body.childNodes);
}

addEventListener("popstate", () => show(location.href));
addEventListener("submit", (event) => {
  event.preventDefault();
  show(event.target.action, { method: "POST" });
});
addEventListener("click", async (event) => {
  const { href, dataset } = event.target;
  if (!href) return;
  event.preventDefault();
  if (dataset.turboFrame) document.querySelector("#slot").innerHTML = await (await fetch(href)).text();
  else show(href);
});
