import { textFormat } from "./format";

export function isSemver(text: string): boolean {
  const parts = /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-([\da-z.-]+))?(?:\+([\da-z.-]+))?$/i.exec(text);
  return !!parts && !/\.(0\d+)?\./.test(`.${parts[1] ?? 0}.`) && !`.${parts[2] ?? 0}.`.includes("..");
}

export const semver = textFormat("invalid_semver", "Enter a version such as 1.2.3", isSemver);
