import TextField from "@mui/material/TextField";
import { createElement as h } from "react";

/** One controlled `TextField`. A blank helper text keeps the error's room, so that the fields below do not move. */
export const textField = (label, props, error) =>
  h(TextField, { ...props, label, fullWidth: true, error: !!error, helperText: error ?? " " });
