import { keepDraft, Live } from "reliant-type";
import { showRows } from "../../../forms/pages/showRows.js";
import { render } from "./dom.server.js";
import { draftOptions, expose, options, schema, seats } from "./note.js";

globalThis.start = (container, _props, hydrates) => {
  if (!hydrates) container.innerHTML = render();
  const find = (selector) => container.querySelector(selector);
  const form = Live.form(schema, options);
  const { store } = form;
  const showSeats = () => showRows(find("[data-rows]"), seats, store.array("seats").keys);
  store.subscribeField("seats", showSeats);
  showSeats();
  form.bindForm(find("form"));

  const draft = keepDraft(form, draftOptions);
  const showDraft = ({ restored, error }) =>
    (find("#draft").textContent = error ? "Not kept" : restored ? "Restored" : "New");
  draft.subscribe(showDraft);
  showDraft(draft);
  find("[type=button]").onclick = draft.discard;
  expose({ store });
};
