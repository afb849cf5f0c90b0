import { useId, useState } from "react";
import type { FieldKind } from "reliant-type";
import type { ReliantField, ReliantForm } from "reliant-type/react";

/** Keys, as one of them may hold a dot. */
export type Path = readonly (string | number)[];

const inputTypes: Partial<Record<FieldKind, string>> = {
  email: "email",
  url: "url",
  phone: "tel",
  password: "password",
  number: "number",
  date: "date",
  datetime: "datetime-local",
  time: "time",
  file: "file",
};

export function FieldError({ field }: { field: ReliantField }) {
  return <p {...field.errorProps}>{field.error}</p>;
}

/** A group of checkboxes for a list of choices. */
export function Checkboxes({ form, path, field }: { form: ReliantForm; path: Path; field: ReliantField }) {
  return (
    <fieldset className="wide">
      <legend>{field.label}</legend>
      {field.options!.map(String).map((option) => (
        <label key={option}>
          <input type="checkbox" {...form.register(path, option)} /> {option}
        </label>
      ))}
      <FieldError field={field} />
    </fieldset>
  );
}

/** The one control that suits a field's kind. */
export function Control({ field, label }: { field: ReliantField; label: string }) {
  const id = useId();
  if (field.kind === "boolean") {
    return (
      <div className="field wide">
        <label>
          <input type="checkbox" {...field.props} /> {label}
        </label>
        <FieldError field={field} />
      </div>
    );
  }
  return (
    <div className="field">
      <label htmlFor={id}>
        {label} {!field.required && <small>optional</small>}
      </label>
      <Entry id={id} field={field} />
      <FieldError field={field} />
    </div>
  );
}

function Entry({ id, field }: { id: string; field: ReliantField }) {
  const { kind, options, constraints, props } = field;
  if (options) {
    return (
      <select id={id} {...props}>
        <option value="">Choose…</option>
        {options.map(String).map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    );
  }
  if (kind === "object") return <ObjectEntry id={id} field={field} />;
  if (kind === "json") return <textarea id={id} spellCheck={false} {...props} />;
  const range = kind === "number" && {
    min: constraints.min,
    max: constraints.max,
    step: constraints.step ?? (constraints.integer ? 1 : "any"),
  };
  return <input id={id} type={inputTypes[kind] ?? "text"} {...range} {...props} />;
}

/** An object whose keys are free is entered as JSON. Text that is no JSON goes to the schema, which refuses it. */
function ObjectEntry({ id, field }: { id: string; field: ReliantField }) {
  const { value } = field;
  const [text, setText] = useState(() => (typeof value === "string" ? value : (JSON.stringify(value) ?? "")));

  function edit(entered: string) {
    setText(entered);
    try {
      field.setValue(JSON.parse(entered));
    } catch {
      field.setValue(entered);
    }
  }

  return (
    <textarea
      id={id}
      value={text}
      placeholder={'{ "key": "value" }'}
      spellCheck={false}
      aria-invalid={!!field.error}
      aria-describedby={field.errorProps.id}
      onChange={(event) => edit(event.target.value)}
      onBlur={field.blur}
    />
  );
}
