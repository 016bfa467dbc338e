import type { Program, Report } from "../messages.ts";
import { byId } from "./elements.ts";

const result = byId("result");

/** Runs a program in a new sandboxed frame, which takes the old one's place once it has something to show. */
export function run(program: Program, signal: AbortSignal, onReport: (report: Report) => void): void {
  const frame = Object.assign(document.createElement("iframe"), { title: "Result", src: "/try/frame", hidden: true });
  frame.sandbox.add("allow-scripts");
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(program, "*"), { once: true });
  signal.addEventListener("abort", () => frame.hidden && frame.remove());

  function receive({ source, data }: MessageEvent<Report | null>): void {
    if (source !== frame.contentWindow || !data) return;
    if (data.type === "html" && frame.hidden) {
      frame.previousElementSibling?.remove();
      frame.hidden = false;
    }
    onReport(data);
  }

  addEventListener("message", receive, { signal });
  result.append(frame);
}
