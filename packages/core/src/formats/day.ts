import { isDay } from "./dates";
import { textFormat } from "./format";

export const day = textFormat("invalid_date", "Enter a valid date", isDay, "date");
