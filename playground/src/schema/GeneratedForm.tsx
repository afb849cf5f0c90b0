import { memo, useMemo, useState } from "react";
import { Interface, type InterfaceSchema } from "reliant-type";
import { useField, useFieldArray, useReliantForm, type ReliantForm } from "reliant-type/react";
import type { Definition } from "../editor/readDefinition";
import { fieldsOf, rowOf } from "../ui/definitions";
import { Output } from "../ui/Output";
import { Checkboxes, Control, FieldError, type Path } from "./controls";

interface PartProps {
  form: ReliantForm;
  path: Path;
  definition: unknown;
  label?: string;
}

/** A working form for any definition. A new definition keeps the values. */
export const GeneratedForm = memo(function GeneratedForm({ definition }: { definition: Definition }) {
  const schema: InterfaceSchema = useMemo(() => Interface(definition), [definition]);
  const [output, setOutput] = useState<{ data: unknown; schema: InterfaceSchema }>();
  const form = useReliantForm(schema, { onSubmit: (data) => setOutput({ data, schema }) });
  return (
    <>
      <div className="form">
        <form {...form.formProps} onInput={() => setOutput(undefined)}>
          <Fields form={form} path={[]} definition={definition} />
          <button>Submit</button>
        </form>
      </div>
      <Output data={output?.schema === schema ? output.data : undefined} />
    </>
  );
});

function Fields({ form, path, definition }: PartProps) {
  return fieldsOf(definition)?.map(([key, part]) => (
    <Part key={key} form={form} path={[...path, key]} definition={part} />
  ));
}

function Part({ form, path, definition, label }: PartProps) {
  const field = useField(form, path);
  const title = label ?? (field.label || field.name);
  if (!field.active) return null;
  if (field.kind === "array" && field.options) return <Checkboxes form={form} path={path} field={field} />;
  if (field.kind !== "array" && !fieldsOf(definition)) return <Control key={field.kind} field={field} label={title} />;

  const Content = field.kind === "array" ? Rows : Fields;
  return (
    <fieldset className="group">
      <legend>{title}</legend>
      <Content form={form} path={path} definition={definition} label={title} />
      <FieldError field={field} />
    </fieldset>
  );
}

function Rows({ form, path, definition, label }: PartProps) {
  const { rows, append, remove } = useFieldArray(form, path);
  return (
    <>
      {rows.map(({ key, index }) => (
        <div key={key} className="list-row">
          <Part form={form} path={[...path, index]} definition={rowOf(definition)} label={`${label} ${index + 1}`} />
          <button type="button" aria-label={`Remove ${label} ${index + 1}`} onClick={() => remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" onClick={() => append()}>
        Add to {label}
      </button>
    </>
  );
}
