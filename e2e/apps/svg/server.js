import { page } from "tidos";
import Home from "./Home.tidos";

export default { fetch: () => page(Home) };
