import { isObject } from "../values/objects";
import { textFormat } from "./format";

export function isJwt(text: string): boolean {
  try {
    const [, encoded] = /^([\w-]+)\.[\w-]+\.[\w-]*$/.exec(text) ?? [];
    const header: unknown = encoded && JSON.parse(atob(encoded.replace(/-/g, "+").replace(/_/g, "/")));
    return isObject(header) && typeof header.alg === "string";
  } catch {
    return false;
  }
}

export const jwt = textFormat("invalid_jwt", "Enter a valid JWT", isJwt);
