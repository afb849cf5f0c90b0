// Turning text into values, in a locale and a time zone.

export { convertAt } from "../checks/loose";
export { timeOf, timeZoneOf } from "../checks/moments";
export { toAscii } from "../convert/characters";
export { converterFor, type TextOrigin } from "../convert/convertText";
export { AMBIGUOUS, isKnown, tagOfLocale } from "../convert/locales";
export { checkTimeZone, dayOf, toWallClock } from "../formats/timeZone";
