import {
  Checkbox,
  FormControlLabel,
  FormHelperText,
  MenuItem,
  Radio,
  RadioGroup,
  Slider,
  Switch,
  TextField,
} from "@mui/material";
import { DatePicker, LocalizationProvider } from "@mui/x-date-pickers";
import { AdapterDateFns } from "@mui/x-date-pickers/AdapterDateFns";
import { AdapterDayjs } from "@mui/x-date-pickers/AdapterDayjs";
import dayjs from "dayjs";
import type { FormOf } from "reliant-type/react";
import { plans, sizes, topics, type Profile } from "../profile";

export function Mui({ form }: { form: FormOf<typeof Profile> }) {
  const { control, errors, errorProps } = form;
  const terms = control("terms");
  const cookies = control("cookies");
  const volume = control("volume", "number");
  const birthday = control("birthday", "date");
  return (
    <>
      <TextField label="Name" {...control("name")} error={!!errors.name} helperText={errors.name} />
      <TextField label="Age" {...control("age")} error={!!errors.age} helperText={errors.age} />

      <TextField label="Plan" select {...control("plan")} error={!!errors.plan} helperText={errors.plan}>
        {plans.map((plan) => (
          <MenuItem key={plan} value={plan}>
            {plan}
          </MenuItem>
        ))}
      </TextField>
      <TextField
        label="Topics"
        select
        slotProps={{ select: { multiple: true } }}
        {...control("topics")}
        error={!!errors.topics}
        helperText={errors.topics}
      >
        {topics.map((topic) => (
          <MenuItem key={topic} value={topic}>
            {topic}
          </MenuItem>
        ))}
      </TextField>

      <FormControlLabel label="Terms" control={<Checkbox {...terms} checked={terms.value} />} />
      <FormHelperText {...errorProps("terms")}>{errors.terms}</FormHelperText>
      <FormControlLabel label="Cookies" control={<Switch {...cookies} checked={cookies.value} />} />
      <FormHelperText {...errorProps("cookies")}>{errors.cookies}</FormHelperText>

      <RadioGroup aria-label="Size" {...control("size")}>
        {sizes.map((size) => (
          <FormControlLabel key={size} label={size} value={size} control={<Radio />} />
        ))}
      </RadioGroup>
      <FormHelperText {...errorProps("size")}>{errors.size}</FormHelperText>

      <Slider aria-label="Volume" {...volume} value={volume.value ?? 0} />
      <FormHelperText {...errorProps("volume")}>{errors.volume}</FormHelperText>

      <LocalizationProvider dateAdapter={AdapterDateFns}>
        <DatePicker label="Start" {...control("start", "date")} />
      </LocalizationProvider>
      <FormHelperText {...errorProps("start")}>{errors.start}</FormHelperText>
      <LocalizationProvider dateAdapter={AdapterDayjs}>
        <DatePicker label="Birthday" {...birthday} value={birthday.value && dayjs(birthday.value)} />
      </LocalizationProvider>
      <FormHelperText {...errorProps("birthday")}>{errors.birthday}</FormHelperText>
    </>
  );
}
