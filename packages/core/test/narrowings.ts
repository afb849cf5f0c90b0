// One table for narrowed types and for what parses give. narrow.test.ts runs it, and narrow.test-d.ts compiles it.
import { When, type InferType } from "reliant-type";
import type { Narrowed } from "../src/types/narrow/narrow";
import type { OutlineOf } from "../src/types/narrow/outline";
import type { Equal } from "./types";

type Pair = readonly [on: unknown, v: unknown];
type Each<On, V> = On extends unknown ? (V extends unknown ? readonly [On, V] : never) : never;
type PairsIn<Output> = Output extends unknown ? Each<Output["on" & keyof Output], Output["v" & keyof Output]> : never;
type Allowed<Definition> = PairsIn<Narrowed<InferType<Definition>, OutlineOf<Definition>>>;
type Same<A, B> = [A, B] extends [B, A] ? true : false;

export interface Row<Agrees> {
  definition: object;
  pairs: readonly Pair[];
  /** `true`, or the field and what TypeScript made of it instead. */
  agrees?: Agrees;
}

/** `pairs` are all that `{ on, v }` can come to: the narrowed type must allow just these, and parses give just these. */
const row = <const On, const V, const Pairs extends readonly Pair[]>(
  on: On,
  v: V,
  ...pairs: Pairs
): Row<Same<Allowed<{ on: On; v: V }>, Pairs[number]> extends true ? true : [V, Allowed<{ on: On; v: V }>]> => ({
  definition: { on, v },
  pairs,
});

/** A condition that is not followed: the type stays as it was. */
const wide = <const On, const V>(
  on: On,
  v: V,
  ...pairs: Pair[]
): Row<
  Equal<Narrowed<InferType<{ on: On; v: V }>, OutlineOf<{ on: On; v: V }>>, InferType<{ on: On; v: V }>> extends true
    ? true
    : [V, Allowed<{ on: On; v: V }>]
> => ({ definition: { on, v }, pairs });

const none = undefined;
const either = "a" as "a" | "b";

// prettier-ignore
export const narrowings = [
  row("a|b|c", "when on=a *? =1 : =0", ["a", 1], ["b", 0], ["c", 0]),
  row("a|b|c", "when on == a*?=1:=0", ["a", 1], ["b", 0], ["c", 0]),
  row("a|b|c", "when on!=a *? =1 : =0", ["a", 0], ["b", 1], ["c", 1]),
  row("a|b|c", "  when\n  on != 'a'\n  *? =1", ["a", none], ["b", 1], ["c", 1]),
  row("a|b|c", "when!(on=a) *? =1 : =0", ["a", 0], ["b", 1], ["c", 1]),
  row("a|b|c", "when(on=a) *? =1 : =0", ["a", 1], ["b", 0], ["c", 0]),
  row("a|b|c", "when !on=a *? =1 : =0", ["a", 0], ["b", 1], ["c", 1]),
  row("a|b|c", "when on=z *? =1 : =0", ["a", 0], ["b", 0], ["c", 0]),
  row("a|b|c", "when on.$in(a,b) *? =1 : =0", ["a", 1], ["b", 1], ["c", 0]),
  row("a|b|c", 'when on.$in( "a" , c ) *? =1 : =0', ["a", 1], ["b", 0], ["c", 1]),
  row("a|b|c", "when on.$notIn(a , b) *? =1 : =0", ["a", 0], ["b", 0], ["c", 1]),
  row("a|b|c", "when !on.$notIn(a) *? =1 : =0", ["a", 1], ["b", 0], ["c", 0]),
  row("a|b|c", "when on *? =1 : =0", ["a", 1], ["b", 1], ["c", 1]),
  row("a|b|c", "when on=a *? x|y : =null", ["a", "x"], ["a", "y"], ["b", null], ["c", null]),
  row("a|b", "when on=a *? x|y? : =1?", ["a", "x"], ["a", "y"], ["a", none], ["b", 1], ["b", none]),
  row("a|b", "when on=a *? 0|1 : =2.0", ["a", 0], ["a", 1], ["b", 2]),
  row("a|b", "when on=a *? 09:00|10:00 : =x", ["a", "09:00"], ["a", "10:00"], ["b", "x"]),
  row("a|b|c", "when on=a *? =1 : when on=b *? =2 : =0", ["a", 1], ["b", 2], ["c", 0]),
  row("a|b|c", "when on!=a *? when on=b *? =2 : =1", ["a", none], ["b", 2], ["c", 1]),
  row("a|b|c", "when on!=a *? (when on=b *? =2) : =1", ["a", 1], ["b", 2], ["c", none]),
  row("a|b", "when on=a *? (x|y) --> Pick x or y", ["a", "x"], ["a", "y"], ["b", none]),
  row("a|b", "when on=a *? =1 : =null --> Is it *? or not", ["a", 1], ["b", null]),
  row("a|b|null?", "when on *? =1 : =0", ["a", 1], ["b", 1], [null, 0], [none, 0]),
  row("a|b|null?", "when on=null *? =1 : =0", ["a", 0], ["b", 0], [null, 1], [none, 0]),
  row("a|b?", "when on!=a *? =1 : =0", ["a", 0], ["b", 1], [none, 1]),
  row("a|b?", "when on=undefined *? =1 : =0", ["a", 0], ["b", 0], [none, 0]),
  row("boolean", "when on *? =1", [true, 1], [false, none]),
  row("boolean", "when !on *? =1", [true, none], [false, 1]),
  row("boolean?", "when on=false *? =1 : =0", [true, 0], [false, 1], [none, 0]),
  row("boolean?", "when on!=true *? =1 : =0", [true, 0], [false, 1], [none, 1]),
  row("true|false", "when on=1 *? =1 : =0", [true, 0], [false, 0]),
  row("0|1|2", "when on *? =x : =y", [0, "y"], [1, "x"], [2, "x"]),
  row("0|1|2", "when on.$in(0,'2') *? =x : =y", [0, "x"], [1, "y"], [2, "x"]),
  row("''|'1'|'a=b'|'x, y'", "when on *? =1 : =0", ["", 0], ["1", 1], ["a=b", 1], ["x, y", 1]),
  row("''|'1'|'a=b'|'x, y'", "when on.$in('x, y',1) *? =1 : =0", ["", 0], ["1", 1], ["a=b", 0], ["x, y", 1]),
  row("''|'1'|'a=b'|'x, y'", "when on='a=b' *? =1 : =0", ["", 0], ["1", 0], ["a=b", 1], ["x, y", 0]),
  row("''|'1'|'a=b'|'x, y'", "when on=x, y *? =1 : =0", ["", 0], ["1", 0], ["a=b", 0], ["x, y", 1]),
  row("a|b", When.field("on").is("a").then("x|y"), ["a", "x"], ["a", "y"], ["b", none]),
  row("boolean", When.field("on").isNot(true).then("=1").else("=0").build(), [true, 0], [false, 1]),
  row("0|1|2", When.field("on").in([0, 2]).then("when on *? =x : =y").else(When.field("on").is(1).then("=1")), [0, "y"], [1, 1], [2, "x"]),

  wide("0|1", "when on=1.0 *? =x : =y", [0, "y"], [1, "x"]),
  wide("0|1", "when on>=1 *? =x : =y", [0, "y"], [1, "x"]),
  wide("a|b", "when on~a *? =1 : =0", ["a", 1], ["b", 0]),
  wide("a|b", "when on!~/^a*?=$/ *? =1 : =0", ["a", 1], ["b", 1]),
  wide("a|b", "when on='*?' *? =1 : =0", ["a", 0], ["b", 0]),
  wide("a|b", 'when on="\\u0061" *? =1 : =0', ["a", 1], ["b", 0]),
  wide("a|b", "when on=a || on=b *? =1 : =0", ["a", 1], ["b", 1]),
  wide("a|b", "when (on=a) && (on=b) *? =1 : =0", ["a", 0], ["b", 0]),
  wide("a|b", "when on.$startsWith(a) *? =1 : =0", ["a", 1], ["b", 0]),
  wide("a|b", "when on.length *? =1 : =0", ["a", 1], ["b", 1]),
  wide("a|b", "when outside *? =1 : =0", ["a", 0], ["b", 0]),
  wide("int(0,1)", "when on=1 *? =x : =y", [0, "y"], [1, "x"]),
  wide("string(/^[ab]$/)", "when on=a *? =1", ["a", 1], ["b", none]),
  wide("a|b", When.field("on").is(either).then("=1"), ["a", 1], ["b", none]),
  wide("a|b", When.field("on").in(["a"] as ("a" | "b")[]).then("=1"), ["a", 1], ["b", none]),
  wide("a|b", When.field("on").exists().then("=1"), ["a", 1], ["b", 1]),
  // Each sees the other's input, so one can be there without the other.
  wide("when v *? =true", "when on *? =true", [true, true], [true, none], [none, true], [none, none]),
];
