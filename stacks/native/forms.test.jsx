/* global jest, test, expect, beforeEach, afterEach */
import { act, fireEvent, render, screen, userEvent, waitFor } from "@testing-library/react-native";
import { forwardRef } from "react";
import { Switch, TextInput, View } from "react-native";
import { Interface } from "reliant-type";
import { useDraft, useReliantForm } from "reliant-type/react";
import { SignUp } from "./SignUp";

beforeEach(() => ["error", "warn"].forEach((level) => jest.spyOn(console, level).mockImplementation(() => {})));
afterEach(() => {
  const complaints = [...console.error.mock.calls, ...console.warn.mock.calls];
  console.error.mockRestore();
  console.warn.mockRestore();
  expect(complaints).toEqual([]);
});

const input = (label) => screen.getByLabelText(label);

/** The label of each mock whose `focus` has been called since the last look. */
const takeFocused = () => TextInput.prototype.focus.mock.contexts.splice(0).map(({ props }) => props["aria-label"]);

function show(definition, options, view) {
  const result = {};
  function Form() {
    result.form = useReliantForm(Interface(definition), options);
    return <View>{view(result.form, result)}</View>;
  }
  return Object.assign(result, { unmount: render(<Form />).unmount });
}

test("there is no DOM", () => expect(typeof document).toBe("undefined"));

test("the manual's form shows errors, focuses the first, and saves typed values, without Intl", async () => {
  const { Intl } = globalThis;
  delete globalThis.Intl;
  try {
    const [user, save] = [userEvent.setup(), jest.fn()];
    render(<SignUp save={save} />);
    await user.type(input("Age"), "17");
    expect(screen.getByText("Enter 18 or more")).toBeOnTheScreen();

    await user.press(screen.getByText("Sign up"));
    expect(takeFocused()).toEqual(["Name"]);
    await user.type(input("Name"), "Ada");
    await user.press(screen.getByText("Sign up"));
    expect(takeFocused()).toEqual(["Age"]);

    fireEvent.changeText(input("Age"), "36");
    fireEvent(input("News"), "change", { nativeEvent: { value: true } });
    await user.press(screen.getByText("Sign up"));
    expect(save.mock.calls).toEqual([[{ name: "Ada", age: 36, news: true }]]);
  } finally {
    globalThis.Intl = Intl;
  }
});

test("a text input shows a stored number, and follows a reset", () => {
  const view = show({ price: "number" }, { initialValues: { price: 1.5 } }, (form) => (
    <TextInput aria-label="Price" {...form.control("price")} />
  ));
  expect(input("Price")).toHaveDisplayValue("1.5");
  fireEvent.changeText(input("Price"), "2.");
  expect(input("Price")).toHaveDisplayValue("2.");
  act(() => view.form.reset());
  expect(input("Price")).toHaveDisplayValue("1.5");
});

test("pickers set a choice and a day, and a dismissed one changes nothing", () => {
  const Picker = forwardRef((props, ref) => <View {...props} ref={ref} />);
  const view = show({ size: "1|2", day: "date.iso" }, { initialValues: { size: 1 } }, (form) => (
    <>
      <Picker aria-label="Size" {...form.control("size")} />
      <Picker aria-label="Day" {...form.control("day", "date")} />
    </>
  ));
  fireEvent(input("Size"), "valueChange", 2, 1);
  expect(input("Size").props.selectedValue).toBe(2);
  const pick = (type, date) => fireEvent(input("Day"), "change", { type, nativeEvent: { timestamp: +date } }, date);
  pick("set", new Date(2024, 4, 31, 23, 30));
  pick("dismissed", new Date(2020, 0, 1));
  expect(view.form.getChanges()).toEqual({ size: 2, day: "2024-05-31" });
});

test("a disabled field cannot be edited", async () => {
  const view = show({ name: "string", news: "boolean" }, { disabled: true }, (form) => (
    <>
      <TextInput aria-label="Name" {...form.control("name")} />
      <Switch aria-label="News" {...form.control("news")} />
    </>
  ));
  await userEvent.type(input("Name"), "Ada");
  expect([input("Name").props.editable, input("News").props.disabled, view.form.isDirty]).toEqual([false, true, false]);
});

test("a draft comes back from a storage that answers with promises, without its secret", async () => {
  const stored = new Map();
  const storage = {
    getItem: async (key) => stored.get(key) ?? null,
    setItem: async (key, text) => void stored.set(key, text),
    removeItem: async (key) => void stored.delete(key),
  };
  function Inputs({ form }) {
    const { restored } = useDraft(form, { key: "note", storage });
    return ["note", "password"].map((name) => (
      <TextInput key={name} aria-label={name} placeholder={restored ? "Restored" : ""} {...form.control(name)} />
    ));
  }
  const open = () => show({ note: "string", password: "string" }, {}, (form) => <Inputs form={form} />);
  const first = open();
  await userEvent.type(input("note"), "Buy milk");
  await userEvent.type(input("password"), "horse");
  first.unmount();
  await waitFor(() => expect([...stored.values()].join()).toContain("Buy milk"));
  expect([...stored.values()].join()).not.toContain("horse");

  open();
  await screen.findAllByPlaceholderText("Restored");
  expect([input("note").props.value, input("password").props.value]).toEqual(["Buy milk", ""]);
});
