// What the code that the build plugin writes imports. It is not for applications.
export * from "@reliant/core/parts";
// A part that the form store adds to takes the place of core's.
export { allParts, optionalGroups, rules, uniqueRows } from "@reliant/live/parts";
