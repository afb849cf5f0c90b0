import { hydrate, mount, unmount } from "svelte";
import { probe } from "./forms.js";

/** Renders or hydrates a component. */
export function mountSvelte(target, component, props, hydrates) {
  const app = (hydrates ? hydrate : mount)(component, { target, props });
  probe.stop = () => unmount(app);
}
