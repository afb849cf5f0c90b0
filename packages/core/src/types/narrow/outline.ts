import type { Conditional, FieldOutput } from "../definition";
import type { InterfaceSchema, Unpacked } from "../schema";
import type { StandardSchema } from "../standard";

// An outline is what a schema's type remembers of its definition for `narrow()`: where its conditions stand. A schema
// carries it as `{ outline }`, a member that the compiler works out only when it is read. It holds only plain data, so
// that a declaration file can spell it out. Lists are left out of it: a list has the outline of its rows. A conditional
// field is `[source, whether its key is optional]`, and a conditional value that is no field of an object is `[]`.

/** A string that may be a condition. One that is not does no harm. */
type WhenString = `${string}*?${string}`;

/** A branch of a `When`, or the `When` itself. */
type SourceOf<D> = [D] extends [WhenString]
  ? D
  : [D] extends [Conditional<infer Then, infer Else, infer Test>]
    ? { test: Test; then: SourceOf<Then>; else: SourceOf<Else> }
    : [D] extends [undefined]
      ? { value: undefined; inside: unknown }
      : { value: FieldOutput<D>; inside: OutlineOf<D> };

type NameOf<Key> = Key extends `${infer Name}\\?` ? `${Name}?` : Key extends `${infer Name}?` ? Name : Key;

type FieldOutline<D, Key> = [D] extends [WhenString | Conditional<unknown, unknown>]
  ? [SourceOf<D>, Key extends NameOf<Key> | `${string}\\?` ? false : true]
  : OutlineOf<D>;

/** The outline of any definition; `unknown` where there is nothing to narrow. */
export type OutlineOf<D> = string extends D
  ? unknown
  : D extends WhenString | Conditional<unknown, unknown>
    ? []
    : D extends string
      ? unknown
      : D extends StandardSchema
        ? D extends InterfaceSchema<any, any, infer Outline> // eslint-disable-line @typescript-eslint/no-explicit-any -- any schema
          ? Unpacked<Outline>
          : unknown
        : D extends readonly (infer Row)[] | { readonly optional: true; readonly schema: infer Row }
          ? OutlineOf<Row>
          : string extends keyof D
            ? unknown
            : {
                -readonly [
                  Key in keyof D as unknown extends FieldOutline<D[Key], Key> ? never : NameOf<Key>
                ]: FieldOutline<D[Key], Key>;
              };

/** The outline of one schema's fields with those of a second, which replace any of the same name. */
export type MergedOutline<First, SecondOutput, Second> = string extends keyof SecondOutput
  ? unknown
  : { [Key in keyof First as Exclude<Key, keyof SecondOutput>]: First[Key] } & Second;
