import type { KeywordName } from "@reliant/core/tree";
import { formatCheckOf } from "../saved/checks/textFormats";

const keywordsOfFormats: Record<string, KeywordName> = {
  date: "date.iso",
  uuid: "uuid",
  ipv4: "ip.v4",
  ipv6: "ip.v6",
  byte: "base64",
};

/** The keyword that means the same as a format, if there is one. */
export const keywordOfFormat = (name: string): KeywordName | undefined =>
  Object.entries(keywordsOfFormats).find(([format]) => format === name)?.[1];

/** The formats of OpenAPI that limit a number to the integers in a range, or demand nothing. */
const otherFormats = ["int32", "int64", "float", "double", "password", "binary"];

/** Whether a format is enforced, or known to demand nothing. */
export const isKnownFormat = (name: string): boolean =>
  otherFormats.includes(name) || !!(keywordOfFormat(name) ?? formatCheckOf(name));
