// Helpers for the type tests, which pass by compiling.
export type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are identical: `same<A, B>(true)`. */
export declare function same<A, B>(proof: Equal<A, B>): void;
