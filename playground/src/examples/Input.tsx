import { useId } from "react";
import type { FieldKind, FieldPath } from "reliant-type";
import { useField, type ReliantForm } from "reliant-type/react";

const types: Partial<Record<FieldKind, string>> = {
  email: "email",
  password: "password",
  phone: "tel",
  number: "number",
  date: "date",
};

interface Props<Output, Values> {
  form: ReliantForm<Output, Values>;
  name: FieldPath<Values>;
  label?: string;
  type?: string;
  autoComplete?: string;
}

/** The schema says whether the field shows, and which control suits it. */
export function Input<Output, Values>({
  form,
  name,
  label,
  ...rest
}: Props<Output, Values>) {
  const field = useField(form, name);
  const id = useId();
  if (!field.active) return null;

  return (
    <div className="field" aria-busy={field.validating}>
      <label htmlFor={id}>{label ?? field.label}</label>
      {field.options ? (
        <select id={id} {...field.props}>
          <option value="">Choose…</option>
          {field.options.map(String).map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      ) : (
        <input id={id} type={types[field.kind]} {...rest} {...field.props} />
      )}
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}
