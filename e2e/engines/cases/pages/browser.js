// What every case has in a browser.
import { parseFormDataAsync } from "reliant-type";
import { caseOf, probe } from "./cases.js";

/** A text field that, like those of web component kits, renders later and learns of a key in a handler of its own. */
class LateInput extends HTMLElement {
  #value = "";
  #input;

  get value() {
    return this.#value;
  }

  set value(text) {
    this.#value = text;
    queueMicrotask(() => this.#input && (this.#input.value = this.#value));
  }

  /** Throws before the first render, as the kits' does. */
  get validity() {
    return this.#input.validity;
  }

  connectedCallback() {
    setTimeout(() => {
      if (this.#input) return;
      this.#input = this.attachShadow({ mode: "open", delegatesFocus: true }).appendChild(
        document.createElement("input"),
      );
      Object.assign(this.#input, { className: this.getAttribute("name"), value: this.#value });
      this.#input.oninput = () => (this.#value = this.#input.value);
    });
  }
}

/** A switch whose state is `selected`, and whose `value` is always "on". */
class SelectedSwitch extends HTMLElement {
  selected = false;
  value = "on";

  constructor() {
    super();
    const button = this.attachShadow({ mode: "open" }).appendChild(document.createElement("button"));
    button.textContent = "Switch";
    button.onclick = () => {
      this.selected = !this.selected;
      this.dispatchEvent(new Event("change", { bubbles: true }));
    };
  }
}

customElements.define("late-input", LateInput);
customElements.define("selected-switch", SelectedSwitch);

/** Readies the page for a case, and gives the element to render it in. */
export async function prepare(container, name) {
  probe.parse = async (body) => (await parseFormDataAsync(caseOf(name).schema, new URLSearchParams(body))).data;
  document.body.insertAdjacentHTML("beforeend", `<iframe name="answer" hidden></iframe>`);
  if (caseOf(name).inDialog) {
    const dialog = container.appendChild(document.createElement("dialog"));
    dialog.showModal();
    return dialog;
  }
  if (name !== "framed") return container;
  const frame = Object.assign(document.createElement("iframe"), { id: "frame", width: 600, height: 300 });
  frame.srcdoc = `<style>p { margin: 0 } p:not(:empty) { height: 60px }</style><div></div>`;
  await new Promise((resolve) => (container.appendChild(frame).onload = resolve));
  return frame.contentDocument.querySelector("div");
}
