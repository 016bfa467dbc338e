import { useBrowser } from "./support/index.ts";
import { testMounting } from "./support/mounting.ts";

const open = useBrowser();

// `hosts/own-scripts.test.ts` has the other two pairs.
testMounting(open, "build", "linked");
testMounting(open, "dev", "inline");
