import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Range, type Location } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { headingOf, keywordReference } from "../features/reference";
import type { Target } from "../types";
import { rangeOf } from "./convert";

/** Where `targets` are. A keyword leads nowhere if the server was copied without its reference. */
export function locationsOf(document: TextDocument, targets: readonly Target[], referencePath: string): Location[] {
  return targets.flatMap((target) => {
    if (!("keyword" in target)) return [{ uri: document.uri, range: rangeOf(document, target) }];
    if (!existsSync(referencePath)) return [];
    const heading = headingOf(target.keyword);
    const line = keywordReference().split("\n").indexOf(heading);
    return [{ uri: pathToFileURL(referencePath).href, range: Range.create(line, 0, line, heading.length) }];
  });
}
