import htmx from "htmx.org";
import { start } from "tidos/htmx";

start(htmx);

// A second press of a link that is still loading would only start it anew.
htmx.on("htmx:config:request", (event) => {
  if (event.detail.ctx.sourceElement.matches("a.htmx-request")) event.preventDefault();
});
