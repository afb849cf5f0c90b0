import type { Atom, Flat } from "./utilities";

type Below<Value, Row extends string, Depth extends 0[]> = unknown extends Value
  ? `.${string}`
  : Depth["length"] extends 7
    ? Value extends object
      ? `.${string}`
      : never
    : Value extends Atom
      ? never
      : Value extends readonly (infer Item)[]
        ? `${`.${Row}` | (Row extends "*" ? never : `[${Row}]`)}${"" | Below<Item, Row, [0, ...Depth]>}`
        : Value extends object
          ? `.${PathsOf<Value, Row, [0, ...Depth]>}`
          : never;

/** Every dotted path into `T`, with `Row` for an index. Past seven levels any text will do, so a recursive type ends. */
export type PathsOf<T, Row extends string, Depth extends 0[] = []> = unknown extends T
  ? string
  : T extends Atom
    ? never
    : T extends readonly (infer Item)[]
      ? `${Row}${"" | Below<Item, Row, [0, ...Depth]>}`
      : T extends object
        ? { [Key in keyof T & (string | number)]: `${Key}${"" | Below<T[Key], Row, Depth>}` }[keyof T &
            (string | number)]
        : never;

type Step<T, Key> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? Key extends keyof T & `${number}`
      ? T[Key]
      : Item
    : Key extends keyof T
      ? T[Key]
      : Key extends `${infer Index extends keyof T & number}`
        ? T[Index]
        : never;

type Follow<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? string extends keyof T
    ? Follow<Step<T, Head>, Rest>
    : Path extends keyof T
      ? T[Path]
      : Follow<Step<T, Head>, Rest>
  : Step<T, Path>;

type Dotted<Path> = Path extends `${infer Head}[${infer Index extends number}]${infer Rest}`
  ? Dotted<`${Head}.${Index}${Rest}`>
  : Path;

/** The type at `Path` in `T`. */
export type ValueAt<T, Path> = Path extends ""
  ? T
  : Path extends readonly unknown[]
    ? unknown
    : Follow<T, Dotted<Path>>;

/** The type of the object or array that holds the field at `Path`. */
export type ParentAt<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? ParentAt<NonNullable<Step<T, Head>>, Rest>
  : Path extends "" | readonly unknown[]
    ? unknown
    : T;

type WithOptional<T, Name> = Name extends keyof T ? Flat<Omit<T, Name> & { [Key in Name]?: T[Key] | undefined }> : T;

/** `T`, in which the field at `Path` may be missing. */
export type OptionalAt<T, Path> = T extends Atom | string | number | boolean | null | undefined
  ? T
  : Path extends `${infer Head}.${infer Rest}`
    ? Path extends keyof T & string
      ? string extends keyof T
        ? { [Key in keyof T]: OptionalAt<T[Key], Rest> }
        : WithOptional<T, Path>
      : { [Key in keyof T]: Head extends "*" | Key ? OptionalAt<T[Key], Rest> : T[Key] }
    : T extends readonly unknown[]
      ? { [Key in keyof T]: Path extends "*" | Key ? T[Key] | undefined : T[Key] }
      : WithOptional<T, Path>;
