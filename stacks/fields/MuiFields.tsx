import { Checkbox, FormControlLabel, MenuItem, TextField } from "@mui/material";
import { DatePicker } from "@mui/x-date-pickers";
import { Fields, type FieldComponentProps } from "reliant-type/react";

function Text({ field, label, inputProps }: FieldComponentProps) {
  const { id, ...htmlInput } = inputProps;
  return <TextField id={id} label={label} {...field.control()} error={!!field.error} slotProps={{ htmlInput }} />;
}

function Choice({ field, label, options, inputProps }: FieldComponentProps) {
  const select = { "aria-describedby": inputProps["aria-describedby"] };
  return (
    <TextField select label={label} {...field.control()} error={!!field.error} slotProps={{ select }}>
      {options.map(({ value, label }) => (
        <MenuItem key={String(value)} value={String(value)}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}

function Box({ field, label, inputProps }: FieldComponentProps) {
  const { value, ...props } = field.control();
  const checkbox = <Checkbox {...props} checked={value} slotProps={{ input: inputProps }} />;
  return <FormControlLabel label={label} control={checkbox} />;
}

function Day({ field, label }: FieldComponentProps) {
  return <DatePicker label={label} {...field.control("date")} slotProps={{ textField: { error: !!field.error } }} />;
}

const components = { string: Text, email: Text, number: Text, choice: Choice, boolean: Box, date: Day };

export const MuiFields = () => <Fields components={components} />;
