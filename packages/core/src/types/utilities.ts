/** Shows an intersection or a mapped type as one plain object on hover. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** Objects that are values in their own right, with no fields to go into. */
export type Atom = Date | Blob | RegExp | ((...args: never[]) => unknown);

/** `T`, but nothing is inferred from what stands here. TypeScript has `NoInfer` only from 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];

export type Space = " " | "\n" | "\t" | "\r";
export type TrimStart<S> = S extends `${Space}${infer Rest}` ? TrimStart<Rest> : S;
export type TrimEnd<S> = S extends `${infer Rest}${Space}` ? TrimEnd<Rest> : S;
export type Trim<S> = TrimEnd<TrimStart<S>>;

/** The text before the first `Stop`, or all of it. */
export type Before<S, Stop extends string> = S extends `${infer Head}${Stop}${string}` ? Head : S;

/** What follows `Head` at the start of `S`. */
export type After<S, Head> = S extends `${Head & string}${infer Rest}` ? Rest : never;
