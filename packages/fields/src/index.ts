// What the other packages may use. Only what packages/reliant-type exports again is public.

export { outlineSource, type Outline } from "./outline";
export { renderPart } from "./part";
export { renderTop, settingsOf, topSource, type Top } from "./top";
export type * from "./types";
