// Runs in the page beside the form. It stamps the trace when the DOM shows what it should, and calls `report` once
// that has been painted.
/* global mountForm, report */

const inputsIn = (element) => [...element.querySelectorAll("input")];
const middleOf = (list) => list[list.length >> 1];
const showsError = (element) => /\b2\b/.test(element.textContent);

function reportAfterPaint(state) {
  console.timeStamp("shown");
  requestAnimationFrame(() => setTimeout(() => report(JSON.stringify(state))));
}

/** For each edit: the control that gets the keys, the element that they change, and the state to read from it. */
const targets = {
  type(row) {
    const control = row ? inputsIn(row)[0] : middleOf(inputsIn(document));
    const area = control.closest(".MuiTextField-root") ?? control.closest("div");
    return { control, area, read: () => showsError(area) };
  },
  tick: (row) => ({ control: row.querySelector("[type=checkbox]"), area: row, read: () => inputsIn(row).length === 2 }),
};

let observer;

globalThis.probe = {
  mount(given) {
    setTimeout(() => {
      console.timeStamp("mount");
      mountForm(given, document.querySelector("main"));
      reportAfterPaint(true);
    });
  },

  /** Focuses a control in the middle of the form, and reports each change of the state that its keys toggle. */
  aim(edit) {
    const row = middleOf(document.querySelectorAll("[type=checkbox]"))?.closest("fieldset");
    const { control, area, read } = targets[edit](row);
    control.focus();
    if (edit === "type") control.setSelectionRange(control.value.length, control.value.length);
    let state = read();
    observer?.disconnect();
    observer = new MutationObserver(() => {
      if (read() !== state) reportAfterPaint((state = !state));
    });
    observer.observe(area, { subtree: true, childList: true, characterData: true });
  },

  /** What the form holds, and the errors that it shows. */
  state: () => ({
    values: inputsIn(document).map((input) => (input.type === "checkbox" ? input.checked : input.value)),
    errors: [...document.querySelectorAll("p")].filter(showsError).length,
  }),

  settle: () => new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve))),
};
