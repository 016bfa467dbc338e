import { count } from "../shared.ts";
import "./menu.css";

count();
for (const nav of document.querySelectorAll<HTMLElement>("nav")) nav.textContent = "Open";
