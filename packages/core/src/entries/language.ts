// Making a schema: parsing definitions, finding their mistakes, and building on a tree.

export { deadEndOf } from "../language/deadEnds";
export { keywordDocs } from "../language/keywordDocs";
export { choiceMeant, testsIn } from "../language/misspeltChoices";
export { conditionMethods } from "../language/parseCondition";
export { parseDefinition, parseKey } from "../language/parseDefinition";
export { stateless } from "../language/parsePattern";
export { isKeyType, KEY_TYPES, parseType } from "../language/parseType";
export type { Token, TokenKind } from "../language/scanner";
export { relativesIn, whyUnfit } from "../language/unfitReferences";
export { constrain, withUniqueKey } from "../schema/constraints";
export { withOptions } from "../schema/options";
export { schemaOf } from "../schema/schema";
