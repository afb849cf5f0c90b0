import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { forwardRef, useImperativeHandle, useRef } from "react";
import { renderToString } from "react-dom/server";
import { Interface } from "reliant-type";
import { useReliantForm } from "reliant-type/react";
import { expect, test, vi } from "vitest";
import { control } from "./setup";

function mount(definition, options, view) {
  const result = {};
  function Form() {
    result.form = useReliantForm(Interface(definition), options);
    return <form {...result.form.formProps}>{view(result.form)}</form>;
  }
  render(<Form />);
  return result;
}

const boundProxy = (element) =>
  new Proxy(element, {
    get: (_, key) => (typeof element[key] === "function" ? element[key].bind(element) : element[key]),
  });

function revokedProxy(element) {
  const { proxy, revoke } = Proxy.revocable(element, {});
  revoke();
  return proxy;
}

const fail = () => {
  throw new Error("Not now");
};

test.each([
  ["a proxy of the input", boundProxy, "first"],
  ["a handle with a proxy", (input) => ({ nativeElement: boundProxy(input) }), "first"],
  ["a handle with nothing but focus", (input) => ({ focus: () => input.focus() }), "first"],
  ["a ref object", (input) => ({ current: input }), "first"],
  ["a handle whose focus throws", (input) => ({ input, focus: fail }), "first"],
  ["a handle whose getter throws", () => Object.defineProperty({}, "input", { get: fail, enumerable: true }), "second"],
  ["a revoked proxy", revokedProxy, "second"],
  ["an empty handle", () => Object.create(null), "second"],
  ["a text", () => "input", "second"],
])("a failed submit finds a control to focus where a ref is %s", async (_, handleOf, focused) => {
  const Kit = forwardRef(function Kit({ name }, ref) {
    const input = useRef(null);
    useImperativeHandle(ref, () => handleOf(input.current), []);
    return <input name={name} ref={input} />;
  });
  const view = mount({ first: "string!", second: "string!" }, {}, (form) => (
    <>
      <Kit {...form.control("first")} />
      <input {...form.register("second")} />
    </>
  ));
  expect(await act(() => view.form.validate())).toBe(false);
  expect([document.activeElement.name, document.activeElement.getAttribute("aria-invalid")]).toEqual([focused, "true"]);
});

test("the error goes from a kit's wrapper to its input, which keeps its own description", async () => {
  const Kit = forwardRef(function Kit({ name, value, onChange, ...frame }, ref) {
    return (
      <div {...frame} ref={ref} data-testid="frame">
        <input name={name} value={value} onChange={onChange} aria-describedby="hint" aria-invalid={false} />
      </div>
    );
  });
  const view = mount({ name: "string!" }, {}, (form) => <Kit {...form.control("name")} />);
  const ariaOf = (element) => ["aria-invalid", "aria-describedby"].map((name) => element.getAttribute(name));
  await act(() => view.form.submit());
  expect(ariaOf(control("name"))).toEqual(["true", `hint ${view.form.errorProps("name").id}`]);
  expect(ariaOf(screen.getByTestId("frame"))).toEqual([null, null]);
  await userEvent.keyboard("Ada");
  expect(ariaOf(control("name"))).toEqual(["false", "hint"]);
});

test("two fields may share a control, which is invalid until both are mended", async () => {
  const view = mount({ from: "string!", to: "string!" }, {}, (form) => {
    const refs = [form.control("from").ref, form.control("to").ref];
    return <input name="range" ref={(input) => refs.forEach((ref) => ref(input))} />;
  });
  const ariaOf = () => ["aria-invalid", "aria-describedby"].map((name) => control("range").getAttribute(name));
  await act(() => view.form.submit());
  await act(async () => view.form.setValue("from", "May"));
  expect(ariaOf()).toEqual(["true", view.form.errorProps("to").id]);
  await act(async () => view.form.setValue("to", "June"));
  expect(ariaOf()).toEqual([null, null]);
});

test("a number is of its type while it is half typed, and the text stays until the value is set", async () => {
  const values = new Set();
  const view = mount({ price: "number?" }, {}, (form) => {
    const price = form.control("price", "number");
    values.add(price.value);
    return <input {...price} value={price.value ?? ""} />;
  });
  await userEvent.type(control("price"), "-1.0");
  expect([control("price").value, [...values]]).toEqual(["-1.0", [null, -1]]);
  act(() => view.form.setValue("price", -1));
  expect(control("price").value).toBe("-1");

  await userEvent.type(control("price"), "x");
  expect([control("price").value, view.form.control("price", "number").value]).toEqual(["-1x", null]);
  act(() => view.form.reset());
  expect(control("price").value).toBe("");
});

test("as text, a number is written as the form's language reads it", async () => {
  const options = { locale: "de", initialValues: { price: 1.234 } };
  const view = mount({ price: "number" }, options, (form) => <input {...form.control("price", "text")} />);
  expect(view.form.control("price", "text").value).toBe("1,234");
  await userEvent.type(control("price"), "5");
  expect(view.form.getChanges()).toEqual({ price: 1.2345 });
});

test.each(["disabled", "readOnly"])("a component is told that its field is %s, and cannot change it", (lock) => {
  const view = mount({ name: "string", note: "string" }, { [lock]: ["name"] }, () => null);
  expect([view.form.control("name")[lock], lock in view.form.control("note")]).toEqual([true, false]);
  act(() => ["name", "note"].forEach((name) => view.form.control(name).onChange("Ada")));
  expect(view.form.getState().values).toEqual({ note: "Ada" });
});

test("HTML from a server has the locks, and they go after hydration", async () => {
  const onClick = vi.fn();
  function Locked({ isLocked }) {
    const locks = { disabled: isLocked ? ["name"] : [], readOnly: isLocked ? ["note"] : [] };
    const { register } = useReliantForm(Interface({ name: "string", note: "string" }), locks);
    return ["name", "note"].map((name) => <input key={name} {...register(name)} onClick={onClick} />);
  }
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(<Locked isLocked />);
  const locks = () => [control("name").disabled, control("note").readOnly];
  expect(locks()).toEqual([true, true]);
  const { rerender } = render(<Locked isLocked />, { container, hydrate: true });
  expect(locks()).toEqual([true, true]);
  rerender(<Locked isLocked={false} />);
  await userEvent.click(control("name"));
  expect([locks(), onClick.mock.calls.length]).toEqual([[false, false], 1]);
});
