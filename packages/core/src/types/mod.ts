import type { Atom, Flat } from "./utilities";

export type MergeStrategy = "first" | "second" | "merge";

export type PartialBy<T, Keys> = Flat<Omit<T, Keys & keyof T> & Partial<Pick<T, Keys & keyof T>>>;

export type RequiredBy<T, Keys> = Flat<
  Omit<T, Keys & keyof T> & { [Key in keyof T as Key & Keys]-?: Exclude<T[Key], undefined> }
>;

export type PartialDeep<T> = unknown extends T
  ? T
  : T extends Atom
    ? T
    : T extends readonly unknown[]
      ? { [Index in keyof T]: PartialDeep<T[Index]> }
      : T extends object
        ? { [Key in keyof T]?: PartialDeep<T[Key]> }
        : T;

export type NullableFields<T> = Flat<{ [Key in keyof T]: T[Key] | null }>;

export type Renamed<T, Names> = Flat<{
  [Key in keyof T as Key extends keyof Names ? Names[Key] & string : Key]: T[Key];
}>;

export type Merged<A, B> = Flat<Omit<A, keyof B> & B>;

type IsFields<T> = [T] extends [Atom | readonly unknown[]]
  ? false
  : [T] extends [object]
    ? string extends keyof T
      ? false
      : true
    : false;

type MergedField<A, B> = [IsFields<NonNullable<A>>, IsFields<NonNullable<B>>] extends [true, true]
  ? MergedDeep<NonNullable<A>, NonNullable<B>, "merge"> | Extract<B, null | undefined>
  : B;

export type MergedDeep<A, B, Strategy> = Strategy extends "first"
  ? Merged<B, A>
  : Strategy extends "second"
    ? Merged<A, B>
    : Merged<A, { [Key in keyof B]: Key extends keyof A ? MergedField<A[Key], B[Key]> : B[Key] }>;
