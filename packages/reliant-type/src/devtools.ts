export { mountDevtools } from "@reliant/devtools";
export type { DevtoolsOptions } from "@reliant/devtools";
