import * as React from "react";
import {
  Field,
  ReliantFormProvider,
  useFieldArray,
  useFormContext,
  useFormState,
  useReliantForm,
} from "reliant-type/react";
import { atStep, forms, inRow, probe, save } from "./forms.js";

function Control({ item, props }) {
  const { type, options, attributes } = item;
  const { name, ref } = props;
  const common = { "aria-label": item.name, ...attributes, ...props };
  if (type === "textarea") return <textarea {...common} />;
  if (type === "star-rating") return <star-rating name={name} ref={ref} />;
  if (type === "hidden") return <input type="hidden" {...attributes} {...props} />;
  if (type !== "select") return <input type={type} {...common} />;
  return (
    <select {...common}>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

const isGroup = ({ options, type }) => options && type !== "select";

/** Reads from the form that it is given. */
export function Item({ form, item }) {
  const { name } = item;
  if (!form.field(name).active && !item.stays) return null;
  return (
    <div>
      {isGroup(item) ? (
        item.options.map((option) => <Control key={option} item={item} props={form.register(name, option)} />)
      ) : (
        <Control item={item} props={item.usesControl ? form.control(name) : form.register(name)} />
      )}
      {!item.twin && <p {...form.errorProps(name)}>{form.errors[name]}</p>}
    </div>
  );
}

/** Reads from the context. */
function RowItem({ item }) {
  const form = useFormContext();
  if (isGroup(item)) return <Item form={form} item={item} />;
  return (
    <Field name={item.name}>
      {(field) => (
        <div>
          <Control item={item} props={item.usesControl ? field.control() : field.props} />
          <p {...field.errorProps}>{field.error}</p>
        </div>
      )}
    </Field>
  );
}

export function Rows({ store, item }) {
  const { rows } = useFieldArray(store, item.name);
  return rows.map(({ key, name }) => (
    <div key={key}>
      {item.row.map((inner) => (
        <RowItem key={inner.name} item={inRow(name, inner)} />
      ))}
    </div>
  ));
}

function Status({ store }) {
  const isValidating = useFormState(store, (state) => state.isValidating);
  return <output>{isValidating ? "Checking" : "Idle"}</output>;
}

const expose = (store) => void (probe.store = store);

export function ReactForm({ name, reply, action }) {
  const { schema, options, layout, posts } = forms[name];
  const form = useReliantForm(schema, { ...options, reply, onSubmit: posts ? undefined : (data) => save(data) });
  const [step, setStep] = React.useState(0);
  const { store } = form;
  React.useEffect(() => expose(store), [store]);
  return (
    <ReliantFormProvider form={form}>
      <form {...form.formProps} action={action} method={posts && !action ? "post" : undefined}>
        <fieldset disabled={form.isSubmitting}>
          {/* Keyed by position, so that the next step's field takes over this step's element. */}
          {atStep(layout, step).map((item, index) =>
            item.row ? <Rows key={index} store={store} item={item} /> : <Item key={index} form={form} item={item} />,
          )}
        </fieldset>
        <button type="button" onClick={() => setStep(1 - step)}>
          Turn
        </button>
        <button>Submit</button>
        <button type="reset">Reset</button>
        <Status store={store} />
      </form>
    </ReliantFormProvider>
  );
}

async function post(_reply, formData) {
  const response = await fetch("/reply", { method: "POST", body: new URLSearchParams(formData) });
  await probe.replying;
  probe.replies++;
  return response.json();
}

export function ActionForm() {
  const [reply, action, isPending] = React.useActionState(post, null);
  return (
    <div data-pending={isPending} data-answered={!!reply}>
      <ReactForm name="posted" reply={reply} action={action} />
    </div>
  );
}
