import { act, render } from "@testing-library/react";
import { Profiler } from "react";
import { renderToString } from "react-dom/server";
import { Interface } from "reliant-type";
import { FieldError, ReliantFormProvider, useReliantForm } from "reliant-type/react";
import { describe, expect, test } from "vitest";
import { control, type } from "./setup";

const Account = Interface({ name: "string(3,)", address: { city: "string!" } });

describe("FieldError", () => {
  test("it alone renders, and only when its error changes", () => {
    const renders = [];
    function Form() {
      const form = useReliantForm(Account, { mode: "onChange" });
      renders.push("form");
      return (
        <>
          <input {...form.register("name")} />
          {["name", "address.city"].map((name) => (
            <Profiler key={name} id={name} onRender={(id) => renders.push(id)}>
              <FieldError form={form} name={name} className="error" />
            </Profiler>
          ))}
        </>
      );
    }
    render(<Form />);
    renders.length = 0;
    type("name", "A");
    type("name", "Ad");
    const element = document.getElementById(control("name").getAttribute("aria-describedby"));
    expect([element.textContent, element.className]).toEqual(["Enter at least 3 characters", "error"]);
    expect(renders).toEqual(["name"]);
    type("name", "Ada");
    expect([element.textContent, renders]).toEqual(["", ["name", "name"]]);
  });

  test("it takes a provided form or a scope, shows the form's own error, and renders on a server", () => {
    let form;
    function Form() {
      form = useReliantForm(Account, { reply: { errors: { "": "Try later", "address.city": "Unknown" } } });
      return (
        <ReliantFormProvider form={form}>
          <FieldError name="" as="span" />
          <FieldError form={form.scope("address")} name="city" />
        </ReliantFormProvider>
      );
    }
    expect(renderToString(<Form />)).toMatch(/>Try later<\/span><p .*>Unknown<\/p>$/);
    const { container } = render(<Form />);
    act(() => form.setErrors({ "": "Closed" }));
    expect(container.querySelector("span").textContent).toBe("Closed");
  });
});
