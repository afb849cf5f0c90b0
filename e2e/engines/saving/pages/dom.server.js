import { itemHtml } from "../../../forms/pages/html.js";
import { items, options, seats } from "./note.js";

export const render = () => `
  <form>
    <output id="draft">New</output> <button type="button">Discard</button>
    <button>Submit</button> <button type="reset">Reset</button>
    ${[...items, seats].map((item) => itemHtml(item, options.initialValues[item.name])).join("")}
  </form>`;
