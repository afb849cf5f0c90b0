import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { FormInspector, type StoreSource } from "@reliant/live";
import { Panel } from "./panel";
import { addStyles } from "./styles";

/** Where the panel goes. */
export interface DevtoolsOptions {
  /** The element to put the panel in. Without one, it floats over a corner of the page. */
  readonly target?: Element;
}

/** The panel is drawn this many milliseconds after a change, so that no keystroke waits for it. */
const DRAW_DELAY = 80;

/**
 * Adds a panel to the page that says why a form is as it is. Gives the function that removes it.
 * @example useEffect(() => mountDevtools(form.store), [form.store]);
 */
export function mountDevtools<Output, Input>(
  form: StoreSource<Output, Input>,
  options: DevtoolsOptions = {},
): () => void {
  refuseUnknown(options, ["target"]);
  if (typeof document === "undefined")
    throw new SchemaError("mountDevtools needs a page. Call it in the browser, when the form has mounted");
  const { target = document.body } = options;
  if (!(target instanceof Element)) throw new SchemaError("The target of mountDevtools is no element");

  let timer: ReturnType<typeof setTimeout> | undefined;
  const drawSoon = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      panel.draw();
    }, DRAW_DELAY);
  };
  const inspector = new FormInspector(form, drawSoon);
  const panel = new Panel(inspector, !options.target);
  const host = document.createElement("reliant-devtools");
  const shadow = host.attachShadow({ mode: "open" });
  addStyles(shadow);
  shadow.append(panel.panelElement);
  target.append(host);
  panel.draw();

  // Controls come and go without a change to the form. What happens in the panel's own shadow tree is not heard here.
  const observer = new MutationObserver(drawSoon);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ["name", "type"] });

  return () => {
    observer.disconnect();
    inspector.stop();
    clearTimeout(timer);
    host.remove();
  };
}
