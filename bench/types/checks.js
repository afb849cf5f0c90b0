import assert from "node:assert/strict";
import { countInstantiations, TARGET } from "./count.js";

export function* typeChecks() {
  const [ours, theirs] = ["reliant", "arktype"].map(countInstantiations);
  yield [
    `type instantiations: ${ours}, and ArkType's ${theirs}`,
    () => assert.ok(ours <= theirs * TARGET, "More than half of ArkType's"),
  ];
}
