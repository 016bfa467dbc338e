// oxlint-disable import/default -- the linter does not know ?client
import { nativeElement } from "tidos";
import url from "./greet-user.ts?client";

export const GreetUser = nativeElement("GreetUser", url);
