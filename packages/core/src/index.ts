// What the other packages may use. Only what packages/reliant-type exports again is public.

export { compile, generateForHotSchemas } from "./generate/generate";
export { Make } from "./schema/make";
export { Mod } from "./schema/mod";
export { constrain, withUniqueKey } from "./schema/constraints";
export { withOptions, type SchemaOptions } from "./schema/options";
export { Answers } from "./schema/answers";
export { parseEagerly, parseSync } from "./schema/parse";
export { errorsByPath, resultOf, type ParseResult } from "./schema/results";
export { Interface, schemaOf } from "./schema/schema";
export { schemaFromTree } from "./schema/schemaClass";
export { When } from "./schema/when";

export { refuseUnknown, SchemaError, ValidationError } from "./messages/errors";
export { withCause, type FormWords, type Issue, type IssueCode, type Locale, type Translate } from "./messages/issues";
export { de } from "./locales/de";
export { es } from "./locales/es";
export { fr } from "./locales/fr";
export { ja } from "./locales/ja";
export { pt } from "./locales/pt";

export { deadEndOf } from "./language/deadEnds";
export { keywordDocs } from "./language/keywordDocs";
export { isKeyword, keywordOf, keywords, type Keyword, type KeywordName } from "./language/keywords";
export { choiceMeant, testsIn } from "./language/misspeltChoices";
export { lowerLimit, upperLimit } from "./language/parseBounds";
export { conditionMethods } from "./language/parseCondition";
export { parseDefinition, parseKey } from "./language/parseDefinition";
export { stateless } from "./language/parsePattern";
export { isKeyType, KEY_TYPES, parseType } from "./language/parseType";
export { relativesIn, whyUnfit } from "./language/unfitReferences";
export type { Token, TokenKind } from "./language/scanner";

export * from "./tree/nodes";
export { defaultOf, makesDefault } from "./tree/defaults";
export { nameOf, printType, writtenBounds } from "./tree/print";
export { printCondition, printPath } from "./tree/printCondition";
export { formsOf, hasMovingBound, isRelative, isScoped, referencesOf } from "./tree/references";
export { holdsSecret, isComparedWithSecret, isSecretKey, mayConfirmSecret } from "./tree/secrets";
export * from "./tree/walk";

export { compileTest } from "./checks/comparisons";
export { rootPlace } from "./checks/compile";
export { runComputation } from "./checks/computed";
export { compileCondition, isFixed } from "./checks/conditions";
export { declarerOf, isCircular } from "./checks/cycles";
export { unknownKeysCheck } from "./checks/containers";
export { consult, TRANSFORMED } from "./checks/delegates";
export { convertAt, looseCheck } from "./checks/loose";
export { timeOf } from "./checks/moments";
export { checkSafely, failSilently, reporter } from "./checks/report";
export { currentBoundsAt } from "./checks/movingBounds";
export { outcomesOf, placesUnder } from "./checks/outcomes";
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
} from "./checks/model";
export { referenceAt } from "./checks/references";
export { REPEATED } from "./checks/repeats";
export { RuleViews } from "./checks/ruleViews";
export { isAsyncRule, reportRefusal, RuleCall, rulesFor, type Refusal } from "./checks/rules";
export type { ParseOptions } from "./checks/parseOptions";
export { isFile, keywordCheck } from "./checks/scalars";
export { circleError, inspect, look } from "./checks/sights";
export { tagOf } from "./checks/unions";
export { isBlank, toAscii } from "./convert/characters";
export { converterFor, type TextOrigin } from "./convert/convertText";
export { AMBIGUOUS, isKnown, tagOfLocale } from "./convert/locales";

export { checkTimeZone, dayOf, toWallClock } from "./formats/timeZone";

export type { Measure } from "./formats/format";
export { multipleTest } from "./formats/steps";

export { identifier } from "./values/identifier";
export { lazyData } from "./values/lazyData";
export * from "./values/objects";
export { joinKey, joinPath, splitPath } from "./values/paths";
export { remember } from "./values/remember";
export { unicodePattern } from "./values/unicodePattern";

export type { Checked, InferInput, InferType } from "./types/definition";
export type { PathsOf, ValueAt } from "./types/paths";
export type { InterfaceSchema } from "./types/schema";
export type { StandardIssue, StandardResult, StandardSchema } from "./types/standard";
export type { Atom, Flat, Given } from "./types/utilities";
