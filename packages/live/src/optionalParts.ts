// What the form store adds to the parts of `@reliant/core/parts`, which says how the build plugin uses this table.

import * as core from "@reliant/core/parts";
import { createRuleCheck } from "./parts/rules/ruleCheck";
import { isLeftBlank, probe } from "./schema/blankGroups";

export const optionalGroups: core.Part = () => [probe, isLeftBlank];
export const rules: core.Part = () => [core.rules(), createRuleCheck];
export const uniqueRows: core.Part = () => [core.uniqueRows(), rules()];
export const allParts: core.Part = () => [core.allParts(), optionalGroups(), rules()];
