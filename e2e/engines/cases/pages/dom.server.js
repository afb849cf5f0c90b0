const text = (name = "word", more = "") => `<input name="${name}" ${more}><p data-error-for="${name}"></p>`;

const change = (html) =>
  `<button type="button" onclick="this.previousElementSibling.innerHTML = '${html}'">Change</button>`;

const row = (name, index) =>
  `<div id="${name}">${text(`items.${index}.name`, `value="${name}"`)}${text(`items.${index}.qty`)}</div>`;
const rows = ["Tea", "Jam", "Oil"].map(row).join("");

const intent = `${text("summary")}
  <button name="intent" value="draft">Draft</button><button name="intent" value="publish">Publish</button>`;
const cancellable = `${text()}<button formnovalidate value="cancel">Cancel</button>`;

/** The cases that are more than one plain text field. */
const bodies = {
  ownState: `<late-input name="word"></late-input>`,
  capitals: text("word", `oninput="this.value = this.value.toUpperCase()"`),
  swappedInside: `<div><input name="word" type="password"></div>${change("<input name=word>")}`,
  lateInside: `<div></div>${change("<input name=word>")}`,
  toggle: `<selected-switch name="agree"></selected-switch>`,
  lateElements: `<late-input name="first"></late-input><late-input name="second"></late-input>`,
  choices: `<select name="city"><option>Bergen<option>Oslo</select>
    <button type="button" onclick="const { city } = this.form; city.innerHTML = city[0].text === 'Rome' ? '<option>Bergen<option>Oslo' : '<option>Rome<option>Milan'">Change</button>`,
  time: text("time", `type="time"`),
  month: text("month", `type="month"`),
  noRows: `<p data-error-for="tags"></p>${text("word", `style="margin-top: 200vh"`)}`,
  day: text("day", `type="date"`),
  upload: text("photo", `type="file"`),
  required: `${text()}<input type="radio" name="size" value="s"><input type="hidden" name="token">`,
  restored: `${text()}<input type="checkbox" name="agree"><select name="role"><option>admin<option>guest</select>`,
  offPage: `${text()}<input type="checkbox" name="agree" disabled><input type="hidden" name="tags"><input name="vatId">`,
  brackets: `${text("user[bio]")}${text("items[0][qty]")}${text("odd[key]")}
    <input type="checkbox" name="user[tags][]" value="a"><input type="checkbox" name="user[tags][]" value="b">`,
  intent,
  postedIntent: intent,
  dialog: cancellable,
  dialogOnly: cancellable,
  plainRows: rows,
  radioRows: `<input type="radio" name="items.0.size" value="s" checked>
    <input type="radio" name="items.1.size" value="m" checked>`,
  markedRows: `<div data-rows="items">${rows}</div>`,
  postedRows: `<div data-rows="items">${rows}</div>`,
};

export const render = ({ name }) => `
  <form ${name === "stoppedReset" ? `onreset="event.stopPropagation()"` : ""}>
    ${bodies[name] ?? text()}
    <button>Submit</button><button type="reset">Reset</button>
  </form>`;
