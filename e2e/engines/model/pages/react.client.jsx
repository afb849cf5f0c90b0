import { useEffect, useState } from "react";
import { ReliantFormProvider, useField, useReliantForm } from "reliant-type/react";
import { mountReact } from "../../../forms/pages/mountReact.jsx";
import { Item, Rows } from "../../../forms/pages/ReactForm.jsx";
import { expose, firstView, formAttributes, layoutOf, options, schema } from "./form.js";

function Controlled({ form, item }) {
  const { value = "", setValue, blur } = useField(form, item.name);
  const onChange = (event) => setValue(event.target.value);
  return <input aria-label={item.name} {...item.attributes} value={value} onChange={onChange} onBlur={blur} />;
}

function ModelForm() {
  const form = useReliantForm(schema, options);
  const [view, setView] = useState(firstView);
  const { store } = form;
  useEffect(() => expose(store, setView), [store]);
  const { items, seats } = layoutOf(view);
  return (
    <ReliantFormProvider form={form}>
      <form {...form.formProps} {...formAttributes}>
        <button>Submit</button>
        <button type="reset">Reset</button>
        {items.map((item) => {
          const Component = item.controlled ? Controlled : Item;
          return <Component key={item.name} form={form} item={item} />;
        })}
        {seats && (
          <fieldset disabled={seats.disabled}>
            <Rows store={store} item={seats} />
          </fieldset>
        )}
      </form>
    </ReliantFormProvider>
  );
}

globalThis.start = (container) => mountReact(container, <ModelForm />);
