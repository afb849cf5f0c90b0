// Reading a schema: its nodes, what their keywords mean, and questions about them.

export { isFixed } from "../checks/conditions";
export type { Measure } from "../formats/format";
export { isKeyword, keywordOf, keywords, type Keyword, type KeywordName } from "../language/keywords";
export { lowerLimit, upperLimit } from "../language/parseBounds";
export { defaultOf, makesDefault } from "../tree/defaults";
export {
  MAX_DEPTH,
  treeOf,
  type ArrayNode,
  type Bounds,
  type Condition,
  type FunctionNode,
  type KeywordNode,
  type LazyNode,
  type Node,
  type NodeOptions,
  type ObjectNode,
  type RecordNode,
  type Rule,
  type RuleVerdict,
  type StandardNode,
  type Test,
  type TestName,
  type WhenNode,
} from "../tree/nodes";
export { nameOf, printType, writtenBounds } from "../tree/print";
export { printCondition, printPath } from "../tree/printCondition";
export { formsOf, hasMovingBound, isRelative, isScoped, referencesOf } from "../tree/references";
export { holdsSecret, isComparedWithSecret, isSecretKey, mayConfirmSecret } from "../tree/secrets";
export {
  alternativesOf,
  anywhere,
  branchesOf,
  childrenOf,
  choicesOf,
  isWarning,
  mapChildren,
  mayBeMissing,
  opens,
  testsOf,
  unionOf,
} from "../tree/walk";
