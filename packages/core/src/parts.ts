// The parts of the language that a schema may do without, each with the functions that only it needs.
//
// Without the build plugin, this table does nothing. With it, a listed function is bundled only if its part is called,
// and otherwise throws a SchemaError. So list only what is never called for a schema without that part.
// packages/plugin/src/partsOf.ts says which schemas need which parts.

import { computedCheck, runComputation } from "./checks/computed";
import { whenCheck } from "./checks/conditions";
import { arrayCheck, recordCheck, tupleCheck, unknownKeysCheck } from "./checks/containers";
import { defaultCheck } from "./checks/defaults";
import { standardCheck, transformCheck } from "./checks/delegates";
import { contractCheck } from "./checks/functions";
import { dayOfTimestamp } from "./checks/loose";
import { momentBeside } from "./checks/moments";
import { currentBoundsAt } from "./checks/movingBounds";
import { lazyCheck } from "./checks/recursion";
import { movingBoundsCheck, relativeCheck } from "./checks/relatives";
import { runRules } from "./checks/runRules";
import { choiceCheck, dateCheck, fileCheck, jsonCheck } from "./checks/scalars";
import { tagOf, unionCheck } from "./checks/unions";
import { readChoice } from "./convert/convertText";
import { readDate } from "./convert/dates";
import { readNumber } from "./convert/numbers";
import { readTime } from "./convert/times";
import { isBase64 } from "./formats/base64";
import { isEmail } from "./formats/email";
import { isHexColor } from "./formats/hexcolor";
import { isIpv4, isIpv6 } from "./formats/ip";
import { isJwt } from "./formats/jwt";
import { isPassword } from "./formats/password";
import { isSemver } from "./formats/semver";
import { multipleTest } from "./formats/steps";
import { isAnyUrl, isPublicUrl, isWebUrl } from "./formats/url";
import { constrain, withDefault, withUniqueKey } from "./schema/constraints";
import { refuseUnknownNames } from "./schema/contextNames";
import { withOptions } from "./schema/options";
import { asComputed, updateAt, withRule } from "./tree/annotate";
import { markCopies } from "./tree/secrets";

export { schemaFromTree } from "./schema/schemaClass";
export { optionalFunction } from "./values/optionalFunction";

/** Lists its functions, and calls the parts that it needs in turn. */
export type Part = () => unknown[];

export const conditions: Part = () => [whenCheck, momentBeside];
export const choices: Part = () => [choiceCheck, readChoice, tagOf];
export const unions: Part = () => [unionCheck, choices()];
export const references: Part = () => [relativeCheck, movingBoundsCheck, currentBoundsAt, markCopies, momentBeside];
export const lists: Part = () => [arrayCheck];
export const records: Part = () => [recordCheck];
export const contracts: Part = () => [contractCheck];
export const unknownKeys: Part = () => [unknownKeysCheck];

export const numbers: Part = () => [readNumber, multipleTest];
export const dates: Part = () => [dateCheck, readDate, readTime, dayOfTimestamp, momentBeside];
export const files: Part = () => [fileCheck];
export const json: Part = () => [jsonCheck];
export const email: Part = () => [isEmail];
export const url: Part = () => [isAnyUrl, isPublicUrl, isWebUrl];
export const ip: Part = () => [isIpv4, isIpv6];
export const password: Part = () => [isPassword];
export const codes: Part = () => [isBase64, isHexColor, isJwt, isSemver];

export const rules: Part = () => [withRule, updateAt, runRules];
export const computed: Part = () => [asComputed, updateAt, computedCheck, runComputation];
export const defaults: Part = () => [withDefault, defaultCheck];
export const transforms: Part = () => [transformCheck];
export const constraints: Part = () => [constrain];
export const uniqueRows: Part = () => [withUniqueKey, constraints(), rules()];
export const options: Part = () => [withOptions, updateAt, refuseUnknownNames, unknownKeys()];

/** What a schema needs that was not known at build time. The first functions belong to no literal schema. */
export const allParts: Part = () => [
  [tupleCheck, lazyCheck, standardCheck],
  [conditions(), unions(), references(), lists(), records(), contracts(), unknownKeys()],
  [numbers(), dates(), files(), json(), email(), url(), ip(), password(), codes()],
  [rules(), computed(), defaults(), transforms(), constraints(), uniqueRows(), options()],
];
