import { isTime } from "./dates";
import { textFormat } from "./format";

export const time = textFormat("invalid_time", "Enter a valid time", isTime, "time");
