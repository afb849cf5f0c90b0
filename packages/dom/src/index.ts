// What the other packages may use. Only what packages/reliant-type exports again is public.

export { ComponentPage, pageOf } from "./componentPage";
export { afterRender, controlsIn } from "./controls";
export { createLiveForm } from "./liveForm";
export { hasAction } from "./page";
export { rowsOf } from "./rows";
export type * from "./types";
