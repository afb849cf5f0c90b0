import { rowHtml } from "./html.js";

/** Keeps one element for each row, and renames what is in it when the row moves. */
export function showRows(container, { name, row }, keys) {
  for (const element of [...container.children]) if (!keys.includes(element.id)) element.remove();
  keys.forEach((key, index) => {
    const element =
      document.getElementById(key) ??
      Object.assign(document.createElement("div"), { id: key, innerHTML: rowHtml(row, `${name}.${index}`) });
    for (const attribute of ["name", "data-field", "data-error-for"])
      for (const named of element.querySelectorAll(`[${attribute}]`))
        named.setAttribute(attribute, named.getAttribute(attribute).replace(/\d+/, index));
    if (container.children[index] !== element) container.insertBefore(element, container.children[index]);
  });
}
