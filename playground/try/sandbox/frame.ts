// Runs in the sandboxed frame. It takes one program, and becomes the document that the program renders.
import type { Program, Report } from "../messages.ts";
// oxlint-disable-next-line import/default -- Vite makes that export from the query.
import Renderer from "./worker.ts?worker&inline";

const secondsAllowed = 5;

function run(program: Program): void {
  // In a worker, an endless loop freezes nothing and can be stopped.
  const worker = new Renderer();
  let timer: number | undefined;
  let isOpen = false;

  function handle(report: Report): void {
    if (report.type === "started") {
      const message = `The component was stopped after ${secondsAllowed} seconds. Does it have an endless loop?`;
      timer = window.setTimeout(() => fail("timeout", message), secondsAllowed * 1000);
    } else if (report.type === "html") {
      if (!isOpen) document.open();
      isOpen = true;
      document.write(report.html);
    } else if (report.type === "done") {
      clearTimeout(timer);
      worker.terminate();
      document.close();
    }
    parent.postMessage(report, "*");
  }

  function fail(code: string, message: string): void {
    handle({ type: "error", code, message });
    handle({ type: "done" });
  }

  worker.addEventListener("message", ({ data }) => handle(data));
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    fail("uncaught", event.message);
  });
  worker.postMessage(program);
}

addEventListener("message", ({ source, data }) => source === parent && run(data), { once: true });
