import type { KeywordName, keywords, reservedWords, typeWords } from "../language/keywords";

/* eslint-disable @typescript-eslint/no-explicit-any -- the keyword `any` means it */
interface Outputs {
  string: string;
  number: number;
  boolean: boolean;
  date: Date;
  json: unknown;
  file: File;
  object: Record<string, unknown>;
  any: any;
  unknown: unknown;
  null: null;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

interface Inputs extends Omit<Outputs, "date"> {
  date: Date | string;
}

export type FamilyOf<Name extends KeywordName> = (typeof keywords)[Name]["type"];
export type KeywordOutput<Name extends KeywordName> = Outputs[FamilyOf<Name>];
export type KeywordInput<Name extends KeywordName> = Inputs[FamilyOf<Name>];
export type TypeWord = (typeof typeWords)[number];

/** What a bare word means as a constant. */
export type ValueOfWord<Word> = Word extends "true"
  ? true
  : Word extends "false"
    ? false
    : Word extends "null"
      ? null
      : Word extends `${infer Value extends number}`
        ? number extends Value
          ? Word
          : Value
        : Word;

/** The number that any numeral stands for, also one that does not print back the same. */
export type NumberOf<Numeral> = Numeral extends `${infer Whole}.${infer Fraction}0`
  ? NumberOf<Fraction extends "" ? Whole : `${Whole}.${Fraction}`>
  : Numeral extends `${infer Value extends number}`
    ? Value
    : never;

type Slips<Word, Head extends string = ""> = Word extends `${infer A}${infer Rest}`
  ? | `${Head}${Rest}`
    | (Rest extends `${infer B}${infer Tail}` ? `${Head}${B}${A}${Tail}` : never)
    | Slips<Rest, `${Head}${A}`>
  : never;

type LongKeyword = Exclude<KeywordName, "int" | "url" | "ip" | "jwt" | "any">;
type NearMisses = { [Name in LongKeyword as Slips<Name>]: Name };

/** Why a lone word that is no keyword looks like a mistake; `never` if it does not. */
export type Suspicion<Word extends string> = Word extends keyof NearMisses
  ? `'${Word}' is not a type. Write ${NearMisses[Word] & string} or =${Word}`
  : Lowercase<Word> extends LongKeyword
    ? `'${Word}' is not a type. Write ${Lowercase<Word>} or =${Word}`
    : Word extends `${KeywordName}.${string}` | (typeof reservedWords)[number]
      ? `'${Word}' is not a type. For the constant, write =${Word}`
      : never;
