import { view } from "tidos";
import { report, stackOf } from "./src/report.js";
import Typed from "./src/Typed.tidos";
import { brokenLabel } from "./src/typed.ts";

const typed: string = view(Typed).trim();
console.log(JSON.stringify({ ...report, typed, typedStack: stackOf(brokenLabel) }));
