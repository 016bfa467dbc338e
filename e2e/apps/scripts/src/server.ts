import { page } from "tidos";
import Home from "./Home.tidos";

const serverSecret = "SERVER_SECRET_1";

export default {
  fetch: (request: Request) => page(Home, { signedIn: request.headers.get("authorization") === serverSecret }),
};
