import { testFields } from "../../fields/test/suite";
import Input from "./Input.svelte";
import { act, show } from "./page.svelte.js";

testFields({
  show,
  act,
  component: (propsOf) => (internals, given) => Input(internals, { propsOf, given }),
});
