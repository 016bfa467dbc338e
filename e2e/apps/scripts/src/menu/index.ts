import { count } from "../counter.ts";
import "./menu.css";

count();
for (const nav of document.querySelectorAll<HTMLElement>("nav")) nav.textContent = "Open";
