import { ran } from "./ran.ts";

ran("second");
