// What the other packages may use. Only what packages/reliant-type exports again is public.

export { anchorComponent, isMoveInside } from "./component/anchor";
export { ComponentForm, passOutcome } from "./component/componentForm";
export { ariaProps, Controlled } from "./component/controlled";
export { FormScope, scopeOf } from "./component/formScope";
export { Mount } from "./component/mount";
export { rowsOf } from "./component/rows";
export { serverMarkup } from "./component/serverMarkup";
export { shownError, type Source } from "./component/shownError";
export { formOf, isElement } from "./elements";
export { on } from "./events";
export { elementOf } from "./form/focus";
export { createLiveForm } from "./markup/liveForm";
export type * from "./types";
export { accountForRef, expectRef, warnOfUnreadableControl } from "./component/warnings";
