import { test } from "./harness.js";
import { inTheBrowser } from "./inTheBrowser.js";
import { withAServer } from "./withAServer.js";

test.use({ framework: "svelte" });
inTheBrowser();
withAServer();
