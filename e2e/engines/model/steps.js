/* global probe */
// Each kind of step, as it is done to the model and to the page. One that is not possible just then is left out.
import { isList } from "./fields.js";
import { givenSeat, givenValues, typedValue } from "./model.js";

const hasRows = (model, ...indexes) => indexes.every((index) => index < model.entries.seats.length);

/** What a program does. Each changes the model, and gives the call that the page is to make. */
const programSteps = {
  setValue(model, { name, entry, typed }) {
    const field = model.find(name);
    if (!field) return;
    model.set(name, entry);
    return ["store", "setValue", name, typed ? typedValue(field, entry) : entry];
  },
  setSeats(model, { seats }) {
    model.entries.seats = structuredClone(seats);
    return ["store", "setValue", "seats", seats.map(givenSeat)];
  },
  reset(model, { to }) {
    model.reset(to);
    return ["store", "reset", to && givenValues(to)];
  },
  resetElement(model) {
    model.reset();
    return ["element", "reset"];
  },
  append(model, { seat }) {
    model.entries.seats.push({ ...seat });
    return ["seats", "append", givenSeat(seat)];
  },
  insert(model, { index, seat }) {
    if (!hasRows(model, index - 1)) return;
    model.entries.seats.splice(index, 0, { ...seat });
    return ["seats", "insert", index, givenSeat(seat)];
  },
  remove(model, { index }) {
    if (!hasRows(model, index)) return;
    model.entries.seats.splice(index, 1);
    return ["seats", "remove", index];
  },
  move(model, { from, to }) {
    if (!hasRows(model, from, to)) return;
    const { seats } = model.entries;
    seats.splice(to, 0, ...seats.splice(from, 1));
    return ["seats", "move", from, to];
  },
  swap(model, { from, to }) {
    if (!hasRows(model, from, to)) return;
    const { seats } = model.entries;
    [seats[from], seats[to]] = [seats[to], seats[from]];
    return ["seats", "swap", from, to];
  },
  toggle(model, { list, part }) {
    const parts = model.view[list];
    model.view = {
      ...model.view,
      [list]: parts.includes(part) ? parts.filter((one) => one !== part) : [...parts, part],
    };
    return ["probe", "show", model.view];
  },
};

/** Runs in the page. */
function makeCalls(calls) {
  for (const [target, method, ...args] of calls) {
    const targets = { probe, store: probe.store, seats: probe.store.array("seats"), element: document.forms[0] };
    targets[target][method](...args);
  }
}

const caretKeys = { start: "Control+Home", end: "Control+End", over: "Control+a" };

const steps = {
  async type(model, { page }, { name, text, where }, field, control) {
    const before = model.get(name);
    const after = { start: text + before, end: before + text, over: text }[where];
    model.set(name, field.capitals ? after.toUpperCase() : after);
    await control.press(caretKeys[where]);
    await page.keyboard.type(text);
  },
  async erase(model, { page }, { name, all }, field, control) {
    const after = all ? "" : model.get(name).slice(0, -1);
    model.set(name, field.capitals ? after.toUpperCase() : after);
    await control.press(caretKeys[all ? "over" : "end"]);
    await page.keyboard.press("Backspace");
  },
  async tick(model, form, { name, option }, field) {
    const before = model.get(name);
    const isTicked = (one) => before.includes(one) !== (one === option);
    model.set(name, isList(field) ? field.options.filter(isTicked) : (option ?? !before));
    await form.control(name, option).click();
  },
  async choose(model, _form, { name, entry }, field, control) {
    model.set(name, entry);
    await (field.type === "date" ? control.fill(entry) : control.selectOption(entry));
  },
  async pressReset(model, { press }) {
    model.reset();
    await press("Reset");
  },
  async submit(model, { control, press }, { byEnter }) {
    if (!model.invalidNames.length) model.sent.push(model.output);
    await (byEnter && model.isUsable(model.find("title")) ? control("title").press("Enter") : press("Submit"));
  },
  async program(model, { page }, { steps }) {
    const calls = steps.map((step) => programSteps[step.kind](model, step)).filter(Boolean);
    await page.evaluate(makeCalls, calls);
  },
};

/** Takes a step, and says whether it was possible. */
export async function takeStep(model, form, step) {
  const field = model.find(step.name);
  if (step.name && !(field && model.isUsable(field))) return false;
  const control = field?.controlled ? form.page.locator(`[aria-label=${step.name}]`) : form.control(step.name);
  await steps[step.kind](model, form, step, field, control);
  return true;
}
