// One table for both parsers. typeStrings.test.ts runs it, and typeStrings.test-d.ts compiles it.
import type { Checked, InferType } from "@reliant/core";
import type { Equal } from "./types";

/* eslint-disable @typescript-eslint/no-explicit-any -- the keyword `any` means it */

type ValueOf<Type> = InferType<{ v: Type }> extends infer Fields ? Fields["v" & keyof Fields] : never;

export interface Row<Agrees> {
  type: string;
  passes: unknown[];
  fails: unknown[];
  /** `true`, or what TypeScript made of the string instead. */
  agrees?: Agrees;
}

/** `row<Output>()(type, values that pass, values that fail)` */
const row =
  <Output>() =>
  <const Type extends string>(
    type: Type,
    passes: unknown[],
    fails: unknown[],
  ): Row<[Equal<ValueOf<Type>, Output>, Type] extends [true, Checked<Type>] ? true : [Type, ValueOf<Type>]> => ({
    type,
    passes,
    fails,
  });

/** A string that both parsers refuse, each with a sentence that holds these words. */
const mistake = <const Type extends string, const Words extends string>(
  type: Type,
  words: Words,
): Row<[Extract<Checked<Type>, `${string}${Words}${string}`>] extends [never] ? [Type, Checked<Type>] : true> & {
  words: string;
} => ({ type, words, passes: [], fails: [] });

const text = row<string>();
const number = row<number>();
const date = row<Date>();
const uuid = "3f2b8c1e-7a4d-4e9b-a6c5-0d1e2f3a4b5c";
const file = (size: number) => new File([new Uint8Array(size)], "a.png");

// The conditions read `kind: "a"`, `count: 2` and `tags: ["x"]`.
export const sound = [
  text("string", ["", "a"], [1, null, undefined]),
  text("text", [""], [[]]),
  number("number", [0, -1.5], [NaN, Infinity, "1", BigInt(1)]),
  number("float", [1.5], ["1.5"]),
  number("double", [1.5], [NaN]),
  number("int", [-3], [1.5, 2 ** 53]),
  number("integer", [3], [1.5]),
  number("positive", [0.1], [0, -1]),
  number("negative", [-0.1], [0, 1]),
  row<boolean>()("boolean", [true, false], [0, "true"]),
  row<boolean>()("bool", [false], [null]),
  date(
    "date",
    [new Date(), "2024-02-29", "2024-05-03T10:00:00+02:00"],
    ["2023-02-29", "May 3, 2024", 0, new Date(NaN)],
  ),
  date("datetime", ["2024-05-03T10:00"], ["2024-05-03T24:00"]),
  date("timestamp", ["2024-05-03T10:00:00.123456Z"], [1714730400]),
  text("date.iso", ["2024-05-03"], ["2024-05-03T00:00Z", "2024-13-01", new Date()]),
  text("time", ["09:30", "23:59:59"], ["9:30", "24:00"]),
  text("email", ["O'Neil+x@例え.jp"], ["a@b", "a..b@c.de", `${"a".repeat(250)}@b.de`]),
  text(
    "url",
    ["https://example.com/a?b#c"],
    ["https://localhost", "http://127.0.0.1", "https:/example.com", "ftp://a.de"],
  ),
  text("url.web", ["http://example.com"], ["http://example.com/a b", `http://${"ü".repeat(999)}.com`]),
  text("url.https", ["https://example.com"], ["http://example.com"]),
  text("url.http", ["http://example.com"], ["https://example.com"]),
  text("url.ftp", ["ftp://example.com"], ["https://example.com"]),
  text("url.dev", ["http://localhost:3000", "http://[::1]"], ["javascript://a/%0Aalert(1)", "localhost:3000"]),
  text("url.any", ["redis://127.0.0.1", "redis://u:p@ss@host:1/a@b"], ["data://x", "redis://u@/a", "redis://host:x/1"]),
  text("uuid", [uuid, uuid.toUpperCase()], [uuid.slice(1)]),
  text("guid", ["00000000-0000-0000-0000-000000000000"], [""]),
  text("phone", ["+44 (0)20 7946-0958", "020.7946.0958"], ["123456", "1".repeat(16), "call me"]),
  text("slug", ["a-b2"], ["a--b", "A", "-a", ""]),
  text("username", ["ada_l-1"], ["ab", "a b c"]),
  text("password", ["Passw0rdd"], ["password1", "Passw0r"]),
  text("ip", ["1.2.3.4", "::1"], ["1.2.3", "01.2.3.4"]),
  text("ip.v4", ["255.0.0.1"], ["256.0.0.1", "::1"]),
  text("ip.v6", ["::ffff:1.2.3.4"], ["1.2.3.4", "1::2::3"]),
  text("semver", ["1.2.3-rc.1+5"], ["1.2", "01.2.3", "1.2.3-01"]),
  text("base64", ["YQ==", ""], ["YQ=", "Y Q="]),
  text("hexcolor", ["#abc", "#AABBCCDD"], ["abc", "#abcde"]),
  text("jwt", ["eyJhbGciOiJub25lIn0.e30."], ["e30.e30.x", "a.b.c"]),
  row<unknown>()("json", ["1", '{"a":1}', {}, []], ["{", 1]),
  row<unknown>()("json.fast", ["null"], [null]),
  row<unknown>()("json.secure", ['{"__proto__":1}'], [""]),
  row<File>()("file", [file(0), new Blob([])], ["a.png", { size: 1 }]),
  row<Record<string, unknown>>()("object", [{}, new Map()], [[], null]),
  row<any>()("any", [null, 0], [undefined]),
  row<unknown>()("unknown", [null], [undefined]),
  row<null>()("null", [null], [undefined, 0]),

  text("string(2,3)", ["ab", "😀😀😀"], ["😀", "abcd"]),
  text("string(2)", ["", "ab"], ["abc"]),
  text(" string ( 1 , 2 ) ! ", ["a"], [""]),
  number("number(0,)", [0], [-0.1]),
  number("int(,9)", [9, -9], [10]),
  number("number(-1.5,1.5)", [-1.5, 1.5], [1.6]),
  date("date(2020-01-01,2020-01-31)", ["2020-01-01", "2020-01-31T23:59Z"], ["2019-12-31T23:59Z", "2020-02-01"]),
  text("date.iso(,2020-01-01)", ["2020-01-01"], ["2020-01-02"]),
  text("time(09:00,17:00)", ["17:00"], ["08:59:59", "17:00:01"]),
  text("email(,8)", ["a@b.de"], ["abcd@b.de"]),
  row<File>()("file(1,1KB)!", [file(1024)], [file(0), file(1025)]),
  text("string(/^[A-Z]{2}(-\\d+)?$/i)", ["gb", "GB-1"], ["G"]),
  text("string(/^(a|b)*?:[)?]$/)", ["ab:)"], ["c:)"]),
  text("string(/^a/b$/g)", ["a/b", "a/b"], ["ab"]),
  text("string(2,3)(/^a/)", ["ab"], ["a", "ba"]),

  text("string!", [" "], [""]),
  number("int!", [1], [0]),
  row<boolean>()("boolean!", [true], [false]),
  row<string | undefined>()("string!?", [undefined, "a"], ["", null]),
  row<number | undefined>()("int(18,120)?", [undefined], [17, null]),
  row<string[]>()("string[]", [[], ["a"]], ["a", [1], new Array(1)]),
  row<string[]>()("string[]!", [[""]], [[]]),
  row<number[]>()("int[](1,2)", [[1]], [[], [1, 2, 3]]),
  row<number[][]>()("int[][]", [[[1], []]], [[1]]),
  row<string[] | undefined>()("string(3,20)[](,1)?", [undefined, ["abc"]], [["a"], ["abc", "abc"]]),
  row<("a" | "b")[]>()("(a|b)[]", [["a", "b"]], [["c"]]),
  row<(number | undefined)[]>()("(int?)[]", [[undefined]], [[null]]),
  row<Record<string, number>>()("record<string, number>", [{}, { a: 1 }], [{ a: "1" }, [], new Map()]),
  row<Record<string, string[]> | undefined>()("Record<uuid,string[]>?", [{ [uuid]: [] }], [{ a: [] }]),
  row<Record<string, Record<number, boolean>>>()(
    "record<string,record<int,bool>>",
    [{ a: { 1: true } }],
    [{ a: { x: true } }],
  ),
  row<{ a?: number; b?: number }>()("record<a|b,int>", [{ a: 1 }], [{ c: 1 }]),

  row<"admin">()("=admin", ["admin"], ["Admin", undefined]),
  row<3>()("=3", [3], ["3"]),
  row<-1.5>()("=-1.5", [-1.5], [1.5]),
  row<true>()("=true", [true], ["true"]),
  row<null>()("=null", [null], ["null"]),
  row<"3">()('="3"', ["3"], [3]),
  row<"2.0">()("=2.0", ["2.0"], [2]),
  row<"1.0.0">()("=1.0.0", ["1.0.0"], [1]),
  row<"string">()("=string", ["string"], ["a"]),
  row<[]>()("=[]", [[]], [[1], {}]),
  row<["a"]>()('=["a"]', [["a"]], [["b"]]),
  row<{ a: 1 }>()('={"a":1}', [{ a: 1 }], [{ a: 1, b: 2 }]),
  row<{ a: 0; b: Record<string, never> }>()("={a:0,b:{}}", [{ a: 0, b: {} }], [{ a: 0 }]),
  row<"user">()("user", ["user"], ["admin"]),
  row<"2.0">()("2.0", ["2.0"], [2]),
  row<"it's|fine">()("'it\\'s|fine'", ["it's|fine"], ["fine"]),

  row<"a" | "b" | "c">()("a|b|c", ["c"], ["d"]),
  row<"en-US" | "pt-BR" | undefined>()("en-US | pt-BR?", [undefined, "pt-BR"], ["en"]),
  row<"in progress" | "done">()("in progress|done", ["in progress"], ["in"]),
  row<"09:00" | "10:00">()("09:00|10:00", ["09:00"], ["09"]),
  row<1 | 2 | 3>()("1|2|3", [2], ["2"]),
  row<3 | 4>()("=3|=4", [4], [undefined]),
  row<string | 0>()("when kind~/a*?/ *? string(/b*?/) : =0", ["b"], [0]),
  row<boolean>()("true|false", [false], ["false"]),
  row<string | number>()("string|number", ["a", 1], [true]),
  row<string | null>()("email|null", [null, "a@b.de"], ["email", undefined]),
  row<"email" | "phone">()("email|phone", ["email"], ["a@b.de"]),
  row<"email" | "phone" | null>()("email|phone|null", [null], ["a@b.de"]),
  row<string>()("(email)|phone", ["a@b.de", "0123456789"], ["phone"]),
  row<"text" | "number" | "select">()("text|'number'|select", ["number"], [1]),
  row<"text" | number | "select">()("text|(number)|select", [1, "text"], ["number"]),
  row<number | "auto">()("int(0,)|auto", [0, "auto"], [-1]),
  row<string[] | string>()("string[]|string", [["a"], "a"], [1]),
  row<Date | null | undefined>()("date|null?", [null, undefined], [0]),
  row<"when" | "where">()("when|where", ["when"], ["why"]),

  row<() => void>()("fn(() => void)", [() => 1], [{}]),
  row<(a: number, b?: string, ...rest: number[]) => boolean>()(
    "fn((a: number, b?: string, ...rest: int[]) => boolean)",
    [(a: 1) => a],
    ["f"],
  ),
  row<(a: any, b: any) => Promise<string>>()("fn((a: TYPE, b: TYPE) => Promise<string>)", [() => 1], [(a: 1) => a]),
  row<((f: () => number) => void) | undefined>()("fn((f: fn(() => int)) => void)?", [undefined], [null]),

  row<string | null>()("when kind=a *? string! : =null", ["x"], [undefined, null]),
  row<string | null>()("when kind=b *? string! : =null", [undefined, null], ["x"]),
  row<number | undefined>()("when count>1 *? int", [1], [undefined]),
  row<number | undefined>()("when count>2 *? int", [undefined, "dropped"], []),
  row<number>()("when kind=b *? number : =2.0", [2], ["2.0"]),
  row<"x" | "y" | "z">()("when kind=b *? =x : when count=2 *? =y : =z", ["y"], ["z"]),
  row<number | "p" | "q">()("when kind=a *? (when count=2 *? int : =p) : =q", [1], ["p"]),
  row<string | boolean | undefined>()(
    "when tags.$contains(x) && !(count<2 || kind~/a*?b/) *? email? : boolean",
    [undefined],
    [true],
  ),
  row<"09:00" | "10:00:30" | "https://a.b/c">()("when kind=a *? 09:00|10:00:30 : =https://a.b/c", ["09:00"], ["09"]),
  row<number | "x">()("when kind=a*?int:=x", [1], ["x"]),
  row<string[] | []>()("when tags.length>=1 *? string[](1,) : =[]", [["a"]], [[]]),
];

export const mistakes = [
  mistake("", "Expected a type"),
  mistake("strng", "Write string or =strng"),
  mistake("emial", "Write email or =emial"),
  mistake("String", "Write string or =String"),
  mistake("url.htp", "is not a type"),
  mistake("bigint", "=bigint"),
  mistake("array", "is not a type"),
  mistake("strng[]", "is not a type"),
  mistake("strng(1,2)", "is not a type"),
  mistake("number(9)", "least or the most"),
  mistake("string()", "no bound"),
  mistake("string(a,2)", "whole number"),
  mistake("string(1,2", "Expected"),
  mistake("string(-1,2)", "whole number"),
  mistake("int[](,1.5)", "whole number"),
  mistake("a||b", "Expected a type"),
  mistake("boolean(1,2)", "takes no bounds"),
  mistake("int(/a/)", "takes no pattern"),
  mistake("string(/(a/)", "never ends"),
  mistake("date(soon,)", "a date"),
  mistake("file(,big)", "a size"),
  mistake("date!", "suits text"),
  mistake("string!!", "once"),
  mistake("string?[]", "Unexpected"),
  mistake("string!(1,2)", "Unexpected"),
  mistake("string[", "Expected"),
  mistake("a|", "Expected a type"),
  mistake("(a|b", "Expected"),
  mistake("text|number|select", "could be a word or the type"),
  mistake("'open", "never closed"),
  mistake("=", "Expected a value"),
  mistake("record<boolean,int>", "keys must be"),
  mistake("record<string>", "Expected"),
  mistake("fn((a?: int, b: int) => void)", "cannot follow"),
  mistake("fn((...a: int) => void)", "rest parameter"),
  mistake("fn(() => {a: int})", "Expected a type"),
  mistake("fn((a: int))", "Expected"),
  mistake("when a=1", "*?"),
  mistake("when a=1 *? strng", "is not a type"),
  mistake("when a=1 *? int : number(9)", "least or the most"),
];
