import { act, render } from "@testing-library/react";
import { StrictMode } from "react";
import { Interface } from "reliant-type";
import { Fields, ReliantFormProvider, useReliantForm } from "reliant-type/react";
import { expect, test } from "vitest";
import { testFields } from "../../fields/test/suite";
import { control } from "./setup";

function show(setup) {
  let form;
  function Form({ schema, options, props }) {
    form = useReliantForm(schema, options);
    return (
      <form {...form.formProps}>
        <Fields form={form} {...(typeof props === "function" ? props(form) : props)} />
      </form>
    );
  }
  const { rerender } = render(<Form {...setup} />, { wrapper: StrictMode });
  return { form, update: (change) => rerender(<Form {...Object.assign(setup, change)} />) };
}

testFields({
  show,
  act: (change) => act(async () => change()),
  component: (propsOf) => (props) => <input {...propsOf(props)} />,
});

test("Fields takes the provider's form", () => {
  const Contact = Interface({ email: "email" });
  function Form() {
    return (
      <ReliantFormProvider form={useReliantForm(Contact, { initialValues: { email: "ada@" } })}>
        <Fields />
      </ReliantFormProvider>
    );
  }
  render(<Form />);
  expect(control("email").value).toBe("ada@");
});
