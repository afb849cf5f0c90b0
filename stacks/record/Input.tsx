import { useField, type FormOf, type PathOf } from "reliant-type/react";

export function Input<Schema>({ form, name }: { form: FormOf<Schema>; name: PathOf<Schema> }) {
  const field = useField(form, name);
  return (
    <div>
      <label>
        {field.label} <input {...field.props} />
      </label>
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}
