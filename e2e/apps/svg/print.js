import { page } from "tidos";
import Home from "./Home.tidos";

console.log(page(Home).toString());
