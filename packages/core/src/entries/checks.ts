// Running a schema: whole parses, the check of one field, conditions, rules and issues.

export { compileTest } from "../checks/comparisons";
export { rootPlace } from "../checks/compile";
export { runComputation } from "../checks/computed";
export { compileCondition } from "../checks/conditions";
export { unknownKeysCheck } from "../checks/containers";
export { declarerOf, isCircular } from "../checks/cycles";
export { consult, TRANSFORMED } from "../checks/delegates";
export { looseCheck } from "../checks/loose";
export {
  Frame,
  pathOf,
  PENDING,
  Place,
  Run,
  type Adapter,
  type Check,
  type ComputedResult,
  type Environment,
  type Job,
  type Sight,
} from "../checks/model";
export { currentBoundsAt } from "../checks/movingBounds";
export { outcomesOf, placesUnder } from "../checks/outcomes";
export { referenceAt } from "../checks/references";
export { REPEATED } from "../checks/repeats";
export { checkSafely, failSilently, reporter } from "../checks/report";
export { isAsyncRule, reportRefusal, RuleCall, rulesFor, type Refusal } from "../checks/rules";
export { RuleViews } from "../checks/ruleViews";
export { keywordCheck } from "../checks/scalars";
export { circleError, inspect, look } from "../checks/sights";
export { tagOf } from "../checks/unions";
export { withCause } from "../messages/issues";
export { Answers } from "../schema/answers";
export { parseEagerly, parseSync } from "../schema/parse";
export { resultOf } from "../schema/results";
