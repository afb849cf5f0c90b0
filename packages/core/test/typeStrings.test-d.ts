import { mistakes, sound } from "./typeStrings";

// On a failure, the error names each string and what TypeScript made of it.
export const inferred: true | undefined = sound[0]!.agrees;
export const flagged: true | undefined = mistakes[0]!.agrees;
