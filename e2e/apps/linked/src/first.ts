import { ran } from "./ran.ts";

ran("first");
