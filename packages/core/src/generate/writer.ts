import { queueRules } from "../checks/compile";
import { checkInactive, isFixed } from "../checks/conditions";
import { countCheck, unknownKeysCheck } from "../checks/containers";
import { Frame, type Place } from "../checks/model";
import { timeOf } from "../checks/moments";
import { tagOf } from "../checks/unions";
import { keywordOf } from "../language/keywords";
import { finishRun, startRun, verdictOf } from "../schema/parse";
import { MAX_DEPTH, type ArrayNode, type ObjectNode, type WhenNode } from "../tree/nodes";
import { isRelative, isScoped } from "../tree/references";
import { choicesOf, hasBlockingRule, hasRuleForBlank } from "../tree/walk";
import { isContainer, readKey, writeKey } from "../values/objects";
import { conditionCode } from "./conditions";
import { Program } from "./program";
import { Refuser } from "./refuser";
import { boundsTests, scalarTest } from "./scalars";

/** Past this many places a function is too large for the engine to optimise, so the rest stay on closures. */
const INLINE_LIMIT = 400;

/** Where a value stands, as code: the path of its container, its own key, and its container's frame. */
interface Position {
  readonly path: readonly string[];
  readonly key: string;
  readonly frame: string;
}

const pathOf = ({ path, key }: Position): readonly string[] => (key === "undefined" ? path : [...path, key]);

const isObjectCode = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null && !Array.isArray(${value})`;

/**
 * Writes `safeParse` or `is` for one schema. It inlines the way through for valid values. A value that fails an inline
 * test goes to that place's `Refuser`, and one that has no such test to the place's own closure.
 *
 * Each `write` method leaves the output in the variable that held the input.
 */
export class Writer {
  readonly program = new Program();
  /** A closure that needs frames was called, so the code is right only if it was written `withFrames`. */
  needsFrames = false;
  private inlined = 0;
  private readonly inputs = new Map<Place, string>();

  constructor(
    private readonly root: Place,
    private readonly verdictOnly: boolean,
    private readonly withFrames: boolean,
  ) {}

  write(place: Place, value: string, at: Position): void {
    const { program } = this;
    const { node } = place;
    const depth = pathOf(at).length;
    const inline =
      this.inlined++ < INLINE_LIMIT && depth < Math.min(this.root.node.options?.maxDepth ?? MAX_DEPTH, 50)
        ? this.inliner(place, value, at)
        : undefined;
    if (!inline) return this.delegate(place, value, at);

    const hasRules = hasBlockingRule(node);
    if (hasRules) this.needsFrames = true;
    const failures = hasRules && this.withFrames && program.declare("run.failures");
    const allowed = [
      ...(node.optional && node.default === undefined && !place.settings.loose ? [`${value} !== undefined`] : []),
      ...(node.nullable && !place.settings.loose ? [`${value} !== null`] : []),
    ];
    const guarded = allowed.length > 0 && node.kind !== "when";
    if (guarded) program.add(`if (${allowed.join(" && ")}) {`);
    // Its own check queues a place's rules, so only the inline way may do that here.
    inline(() => {
      if (failures)
        program.add(
          `run.frame = ${at.frame}; ${program.refer(queueRules)}(${program.refer(place)}, ${value}, run, ${at.key}, ${failures});`,
        );
    });
    if (guarded) program.add("}");
  }

  private inliner(place: Place, value: string, at: Position): ((done: () => void) => void) | undefined {
    const { program } = this;
    const { node, settings } = place;
    if (node.computed || isRelative(node) || hasRuleForBlank(node)) return undefined;
    // In a time zone every date misses its inline test, so a miss proves nothing. `is` has no time zone.
    const isDate = node.kind === "keyword" && keywordOf(node)!.type === "date";
    /** `test` must pass every valid value that is present, so that for `is` a miss is the verdict. */
    const when = (test: string, body?: () => void) => (done: () => void) => {
      program.add(`if (${test}) {`);
      body?.();
      done();
      program.add("} else {");
      const isVerdict = node.default === undefined && !settings.loose && (node.kind !== "union" || choicesOf(node));
      if (this.verdictOnly && isVerdict) program.add("return false;");
      else if (isVerdict && !isDate) this.refuse(place, value, at);
      else this.delegate(place, value, at, true);
      program.add("}");
    };

    const test = scalarTest(program, place, value);
    if (test) return when(test);
    if (node.kind === "object")
      return when(isObjectCode(value), () => this.writeObject(place as Place<ObjectNode>, value, at));
    if (node.kind === "array" && !node.unique)
      return when(`Array.isArray(${value})`, () => this.writeArray(place as Place<ArrayNode>, value, at));
    if (settings.loose || node.default !== undefined) return undefined;

    if (isDate) {
      const time = program.declare();
      const tests = [
        "!timeZone",
        `(${time} = ${program.refer(timeOf)}(${value})) === ${time}`,
        ...boundsTests(node, time),
      ];
      return when(tests.join(" && "), () => this.verdictOnly || program.add(`${value} = new Date(${time});`));
    }
    if (node.kind === "when") return this.whenInliner(place as Place<WhenNode>, value, at);

    const tag = node.kind === "union" && tagOf(place);
    if (!tag) return undefined;
    const member = program.declare();
    const members = [...new Set(tag.members.values())];
    const indexes = new Map(Array.from(tag.members, ([choice, own]) => [choice, members.indexOf(own)]));
    const found = `${isObjectCode(value)} && (${member} = ${program.refer(indexes)}.get(${this.read(value, tag.key)})) !== undefined`;
    return when(found, () =>
      members.forEach((own, index) => {
        program.add(`if (${member} === ${index}) {`);
        this.write(own, value, at);
        program.add("}");
      }),
    );
  }

  private whenInliner(place: Place<WhenNode>, value: string, at: Position): (() => void) | undefined {
    const { program } = this;
    const condition = conditionCode(program, place, place.node.condition, (object, name) =>
      this.read(this.inputs.get(object)!, name),
    );
    if (!condition || place.node.nullable) return undefined;
    const writeBranch = (branch: Place | undefined): void => {
      const node = branch?.node;
      if (node && !isFixed(node)) return this.write(branch, value, at);
      if (node?.rules || node?.default !== undefined) return this.delegate(place, value, at);
      const plain =
        !node || node.optional ? "undefined" : isContainer(node.value) ? undefined : program.literal(node.value);
      const { loose, unknownKeys } = place.settings;
      if (this.verdictOnly) {
        if (loose || (node && isContainer(node.value))) this.delegate(place, value, at);
        else if (node)
          program.add(`if (${value} !== undefined && ${value} !== ${program.literal(node.value)}) return false;`);
        else if (unknownKeys === "refuse") program.add(`if (${value} !== undefined) return false;`);
        return;
      }
      if (plain) program.add(`if (${value} === undefined || ${value} === ${plain}) ${value} = ${plain}; else {`);
      const inactive = `${program.refer(checkInactive)}(${program.refer(place)}, ${program.refer(branch)}`;
      this.slowly(at.path, at.frame, `${value} = ${inactive}, ${value}, run, ${at.key});`);
      if (plain) program.add("}");
    };
    return () => {
      program.add(`if (${condition}) {`);
      writeBranch(place.children[0]);
      program.add("} else {");
      writeBranch(place.children[1]);
      program.add("}");
    };
  }

  private read(object: string, key: string): string {
    const name = this.program.literal(key);
    return `(${name} in Object.prototype ? ${this.program.refer(readKey)}(${object}, ${name}) : ${object}[${name}])`;
  }

  /** The position of what is inside a container, with a frame for it if conditions or rules may want one. */
  private enter(place: Place, input: string, at: Position): Omit<Position, "key"> {
    const { program } = this;
    const frame =
      this.withFrames && isScoped(place.node)
        ? program.declare(`new ${program.refer(Frame)}(${at.frame}, ${at.key}, ${program.refer(place)}, ${input})`)
        : "undefined";
    return { path: pathOf(at), frame };
  }

  private writeObject(place: Place<ObjectNode>, value: string, at: Position): void {
    const { program } = this;
    const input = program.declare(value);
    this.inputs.set(place, input);
    const inside = this.enter(place, input, at);
    const fields = place.children.map((field) => {
      const output = program.declare(this.read(input, field.key!));
      this.write(field, output, { ...inside, key: program.literal(field.key) });
      const surely =
        !field.node.optional && ["keyword", "constant", "object", "array", "tuple", "record"].includes(field.node.kind);
      return {
        key: field.key!,
        output,
        surely: surely || (!field.node.optional && !!scalarTest(new Program(), field, output)),
      };
    });
    if (!this.verdictOnly) this.writeOutput(value, [], fields, fields.length > 40 ? 0 : 3);
    if (inside.frame !== "undefined") program.add(`${inside.frame}.output = ${value};`);

    const policy = place.settings.unknownKeys ?? "drop";
    if (policy === "drop" || (policy === "keep" && this.verdictOnly)) return;
    const known =
      fields.length > 16
        ? [`!${program.refer(place.node.fields)}.has(key)`]
        : fields.map(({ key }) => `key !== ${program.literal(key)}`);
    program.add(`for (const key in ${input}) if (${known.join(" && ") || "true"}) {`);
    if (this.verdictOnly)
      program.add(
        `if (Object.prototype.hasOwnProperty.call(${input}, key) && ${input}[key] !== undefined) return false;`,
      );
    else
      this.slowly(
        inside.path,
        inside.frame,
        `${program.refer(unknownKeysCheck(place))}(${input}, ${value}, run);`,
        "break;",
      );
    program.add("}");
  }

  /**
   * Builds an object's output. One literal is much faster than adding keys, so the first `forks` fields that may be
   * missing each get a literal with and without them.
   */
  private writeOutput(
    value: string,
    present: { key: string; output: string }[],
    rest: { key: string; output: string; surely: boolean }[],
    forks: number,
  ): void {
    const { program } = this;
    const doubtful = rest.findIndex(({ surely }) => !surely);
    const sure = [...present, ...(doubtful < 0 ? rest : rest.slice(0, doubtful))];
    const [next, ...after] = doubtful < 0 ? [] : rest.slice(doubtful);
    if (next && forks) {
      program.add(`if (${next.output} !== undefined) {`);
      this.writeOutput(value, [...sure, next], after, forks - 1);
      program.add("} else {");
      this.writeOutput(value, sure, after, forks - 1);
      return program.add("}");
    }
    // In brackets, even `__proto__` is an ordinary key.
    const name = (key: string): string => (key === "__proto__" ? `[${program.literal(key)}]` : program.literal(key));
    program.add(`${value} = { ${sure.map(({ key, output }) => `${name(key)}: ${output}`).join(", ")} };`);
    for (const { key, output } of next ? [next, ...after] : []) {
      const text = program.literal(key);
      program.add(
        `if (${output} !== undefined) { if (${text} in Object.prototype) ${program.refer(writeKey)}(${value}, ${text}, ${output}); else ${value}[${text}] = ${output}; }`,
      );
    }
  }

  private writeArray(place: Place<ArrayNode>, value: string, at: Position): void {
    const { program } = this;
    const input = program.declare(value);
    const length = program.declare(`${input}.length`);
    const inside = this.enter(place, input, at);
    const tests = [...boundsTests(place.node, length), ...(place.node.nonEmpty ? [length] : [])];
    if (tests.length) {
      program.add(`if (!(${tests.join(" && ")})) {`);
      if (this.verdictOnly) program.add("return false;");
      else this.slowly(inside.path, inside.frame, `${program.refer(countCheck(place))}(${input}, run);`);
      program.add("}");
    }
    // A huge length proves nothing: the array may be all holes, and fail at once.
    if (!this.verdictOnly) program.add(`${value} = ${length} < 65536 ? new Array(${length}) : [];`);
    const index = program.declare("0");
    program.add(`for (; ${index} < ${length}; ${index}++) {`);
    const row = program.declare(`${input}[${index}]`);
    this.write(place.children[0]!, row, { ...inside, key: index });
    program.add(this.verdictOnly ? "}" : `${value}[${index}] = ${row}; }`);
    if (inside.frame !== "undefined") program.add(`${inside.frame}.output = ${value};`);
  }

  /** Reports a value that is known to be invalid. */
  private refuse(place: Place, value: string, at: Position): void {
    const { program } = this;
    const path = `[${pathOf(at)}]`;
    program.add(`${program.refer(new Refuser(place))}.refuse(${value}, ${this.run()}, ${path});`);
    program.add(`if (run.stopped) return ${program.refer(finishRun)}(run);`);
  }

  /** Hands a value to its place's closure. After a missed inline test that never goes inside it, and needs no frames. */
  private delegate(place: Place, value: string, at: Position, missed = false): void {
    const { program } = this;
    const mayGoInside =
      !missed || place.node.default !== undefined || place.settings.loose || place.node.kind === "union";
    if (mayGoInside && isScoped(place.node)) this.needsFrames = true;
    if (!this.verdictOnly)
      return this.slowly(at.path, at.frame, `${value} = ${program.refer(place)}.check(${value}, run, ${at.key});`);
    program.add(`if (!${program.refer(verdictOf(this.root, place, pathOf(at).length))}(${value})) return false;`);
  }

  /** The run as an expression. It is made only when the first such line is reached. */
  private run(): string {
    return `(run ??= ${this.program.refer(startRun)}(${this.program.refer(this.root)}, options))`;
  }

  /** Code that calls a closure, which learns from the run where it is. */
  private slowly(path: readonly string[], frame: string, statement: string, after = ""): void {
    const { program } = this;
    program.add(`${this.run()}.path = [${path}]; run.frame = ${frame};`);
    program.add(`${statement} if (run.stopped) return ${program.refer(finishRun)}(run); ${after}`);
  }
}
