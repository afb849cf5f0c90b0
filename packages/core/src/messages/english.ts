import { keywords, type FormatCode, type Keyword } from "../language/keywords";

const general = {
  required: "This field is required",
  invalid_type: "Enter a valid value",
  "invalid_type.string": "Enter text",
  "invalid_type.number": "Enter a number",
  "invalid_type.int": "Enter a whole number",
  "invalid_type.boolean": "Choose yes or no",
  "invalid_type.date": "Enter a valid date",
  "invalid_type.file": "Choose a file",
  "invalid_type.array": "Expected a list",
  "invalid_type.object": "Expected an object",
  "invalid_type.function": "Expected a function with the required parameters",
  "too_small.length": "Enter at least # {character|characters}",
  "too_small.value": "Enter # or more",
  "too_small.exclusive": "Enter a number above #",
  "too_small.count": "Add at least # {item|items}",
  "too_small.size": "Choose a file of at least #",
  too_small: "Enter # or later",
  "too_big.length": "Enter at most # {character|characters}",
  "too_big.value": "Enter # or less",
  "too_big.exclusive": "Enter a number below #",
  "too_big.count": "Add at most # {item|items}",
  "too_big.size": "Choose a file of at most #",
  too_big: "Enter # or earlier",
  invalid_json: "Enter valid JSON",
  invalid_file: "Choose a file of type #",
  invalid_step: "Enter a multiple of #",
  invalid_pattern: "Use the required format",
  invalid_choice: "Choose one of: #",
  invalid_constant: "This must be #",
  not_equal: "The two entries do not match",
  not_unique: "This repeats an earlier item",
  unknown_key: "This field is not allowed",
  ambiguous: "Day and month could be either way round: write year-month-day",
  "ambiguous.value": "The separator could mark decimals or thousands: leave it out, or add a 0 after the decimals",
  custom: "Enter a valid value",
  rule_failed: "This could not be checked; try again",
  too_deep: "This is nested too deeply",
  too_many_errors: "There are too many errors to list",
};

/** The messages of one language. A format without one of its own gets that of `invalid_pattern`. */
export type Phrases = Record<keyof typeof general, string> & Partial<Record<FormatCode, string>>;

function withFormats(phrases: Phrases): Phrases {
  for (const { code, message } of Object.values<Keyword>(keywords)) if (code) phrases[code] = message;
  return phrases;
}

/** The default messages. Each can stand under a form field, and none quotes the value. */
export const english = /* @__PURE__ */ withFormats(general);
