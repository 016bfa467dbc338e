import { report } from "./src/report.js";

console.log(JSON.stringify(report));
