import htmx from "htmx.org";
import { start } from "tidos/htmx";

start(htmx);

function showFailure(): void {
  document.getElementById("flash")!.textContent =
    "That did not work. Reload the page, and try again.";
}

document.addEventListener("htmx:error", showFailure);
// Of the error statuses, only 422 brings markup to show: a form with its errors.
htmx.on("htmx:before:response", (event) => {
  const status = event.detail.ctx.response?.status ?? 0;
  if (status < 400 || status === 422) return;
  event.preventDefault();
  showFailure();
});
