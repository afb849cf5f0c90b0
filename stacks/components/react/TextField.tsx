import { TextField as MuiTextField } from "@mui/material";
import { useField, type FormOf, type PathOf } from "reliant-type/react";

export function TextField<Schema>({ form, name }: { form: FormOf<Schema>; name: PathOf<Schema, string> }) {
  const field = useField(form, name);
  return <MuiTextField label={field.label} {...field.control()} error={!!field.error} helperText={field.error} />;
}
