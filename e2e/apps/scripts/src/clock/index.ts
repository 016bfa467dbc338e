import { count } from "../counter.ts";

count();
void import("./time.ts").then(({ time }) => {
  document.querySelector("#clock")!.textContent = time;
});
