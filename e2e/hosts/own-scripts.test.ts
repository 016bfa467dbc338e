import { useBrowser } from "../support/index.ts";
import { testMounting } from "../support/mounting.ts";

const open = useBrowser();

testMounting(open, "build", "inline");
testMounting(open, "dev", "linked");
