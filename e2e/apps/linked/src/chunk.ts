import "./chunk.css";
import { ran } from "./ran.ts";

ran("chunk");
