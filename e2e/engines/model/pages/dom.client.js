import { Live } from "reliant-type";
import { itemHtml } from "../../../forms/pages/html.js";
import { expose, firstView, formAttributes, layoutOf, options, schema, toCapitals } from "./form.js";

/** Keeps one child for each key, in order. `htmlOf` makes those that are new, and `update` sees each. */
function showChildren(container, keys, htmlOf, update) {
  for (const child of [...container.children]) if (!keys.includes(child.key)) child.remove();
  keys.forEach((key, index) => {
    const child =
      [...container.children].find((child) => child.key === key) ??
      Object.assign(document.createRange().createContextualFragment(htmlOf(index)).firstChild, { key });
    update(child, index);
    if (container.children[index] !== child) container.insertBefore(child, container.children[index]);
  });
}

function showItems(container, items, prefix = "") {
  const htmlOf = (index) => {
    const { name, attributes, ...item } = items[index];
    return itemHtml({ ...item, name: prefix + name, attributes: { multiple: attributes.multiple } });
  };
  const keys = items.map(({ name }) => name);
  showChildren(container, keys, htmlOf, (element, index) => {
    const { name, attributes, capitals, stays } = items[index];
    if (stays) element.removeAttribute("data-field");
    for (const named of [element, ...element.children])
      for (const attribute of ["name", "data-field", "data-error-for"])
        if (![null, prefix + name].includes(named.getAttribute(attribute)))
          named.setAttribute(attribute, prefix + name);
    for (const control of element.querySelectorAll("[name]")) {
      control.disabled = attributes.disabled;
      if (capitals) control.oninput = toCapitals;
    }
  });
}

function showSeats(container, seats, keys) {
  const listHtml = () => `<fieldset data-rows="seats"></fieldset>`;
  showChildren(container, seats ? ["seats"] : [], listHtml, (list) => {
    list.disabled = seats.disabled;
    const showRow = (row, index) => showItems(row, seats.row, `seats.${index}.`);
    showChildren(list, keys, () => "<div></div>", showRow);
  });
}

globalThis.start = (container) => {
  container.innerHTML = `<form><button>Submit</button><button type="reset">Reset</button><div></div><div></div></form>`;
  const element = Object.assign(container.firstChild, formAttributes);
  const [, , top, bottom] = element.children;
  const form = Live.form(schema, options);
  const { store } = form;
  let view, keys;
  function show(next) {
    const { items, seats } = layoutOf((view = next));
    keys = store.array("seats").keys;
    showItems(top, items);
    showSeats(bottom, seats, keys);
  }
  show(firstView);
  form.bindForm(element);
  // Chromium blurs a control in the midst of removing it, and the list then hears that it is touched.
  store.subscribeField("seats", () => `${store.array("seats").keys}` !== `${keys}` && show(view));
  expose(store, show);
};
