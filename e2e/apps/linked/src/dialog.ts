import { ran } from "./ran.ts";

ran("dialog");
