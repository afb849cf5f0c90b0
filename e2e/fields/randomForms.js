// Random forms. Each part has a `node` in the format of `saveSchema`, and `draw(label)`, which gives a valid answer:
// the `output` that it must come to, and how a person would `enter` it inside the group `scope`.
import fc from "fast-check";
import { button, control, group } from "./harness.js";

const skipped = (output) => ({ output, enter() {} });
const typed = (label, text, output = text) => ({ output, enter: (scope) => control(scope, label).first().fill(text) });

const chosen = (label, output) => ({
  output,
  enter: (scope) => control(scope, label).selectOption({ label: { true: "Yes", false: "No" }[output] ?? `${output}` }),
});

const days = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
const isoUpTo = (length) => days.map((date) => date.toISOString().slice(0, length));
const words = fc
  .string({ unit: fc.constantFrom(..."aZ9 é日😀<&\"'.,=%+"), minLength: 1, maxLength: 8 })
  .filter((text) => text.trim());
const samples = (...texts) => fc.constantFrom(...texts);

/** Types that are typed in: their texts, and how a text becomes the output. */
const typedIn = [
  ["string!", words],
  ["text!", fc.tuple(words, words).map((lines) => lines.join("\n"))],
  ["email", samples("ada@example.com", "a+b@mail.example.org")],
  ["url", samples("https://example.com/a?b=c&d")],
  ["phone", samples("+49 30 1234567")],
  ["password", samples("Secret123 ")],
  ["int(-50,50)", fc.integer({ min: -50, max: 50 }).map(String), Number],
  ["number(0,,0.001)", fc.nat(99_999).map((count) => `${count / 1000}`), Number],
  ["int(0,)|auto", samples("7", "auto"), (text) => (text === "auto" ? text : +text)],
  ["date.iso", isoUpTo(10)],
  ["date", isoUpTo(10), (day) => ({ date: `${day}T00:00:00.000Z` })],
  ["datetime", isoUpTo(16), (time) => ({ date: `${time}:00.000Z` })],
  ["time", isoUpTo(16).map((time) => time.slice(11))],
  ["json", samples('{"a":[1,null]}', "[true]"), JSON.parse],
  ["object", samples('{"a":{"b":1}}'), JSON.parse],
];

/** Keys that a path or an object could mistake for something else. */
const awkwardKeys = ["a.b", "two words", "x[0]", "größe", "constructor", "length", "7", "email"];

class RandomForm {
  #count = 0;
  definitions = {};
  rowKinds = [this.text, this.checkbox, this.checkboxes, this.tuple];

  constructor(generate) {
    this.sample = (arbitrary) => generate(() => arbitrary);
    this.upTo = (max, min = 0) => generate(fc.integer, { min, max });
    this.pick = (list) => list[generate(fc.noBias, fc.nat(list.length - 1))];
  }

  text() {
    const [type, texts, read = (text) => text] = this.pick(typedIn);
    const draw = (label) => {
      const text = this.sample(texts);
      return typed(label, text, read(text));
    };
    return { node: { type }, draw };
  }

  blankable() {
    const { node, draw } = this.pick([this.text, this.choice]).call(this);
    const [mark, blank] = this.pick([
      ["optional", undefined],
      ["nullable", null],
    ]);
    return { node: { ...node, [mark]: true }, draw: (label) => (this.upTo(1) ? draw(label) : skipped(blank)) };
  }

  choice() {
    const values = this.pick([["red", "light green"], [0, 1, 2.5], [true, false]]); // prettier-ignore
    return {
      node: { type: values.map((value) => JSON.stringify(value)).join("|") },
      draw: (label) => chosen(label, this.pick(values)),
    };
  }

  checkbox() {
    const tick = (label) => ({ output: true, enter: (scope) => control(scope, label).check() });
    return { node: { type: "boolean" }, draw: (label) => (this.upTo(1) ? tick(label) : skipped(false)) };
  }

  checkboxes() {
    const draw = (label) => {
      const output = this.sample(fc.subarray(["x", "y", "z"]));
      const ticks = output.map((value) => ({ enter: (scope) => control(scope, value).check() }));
      return { output, enter: enterAll(label, ticks) };
    };
    return { node: { type: "(x|y|z)[]" }, draw };
  }

  files() {
    const isList = !!this.upTo(1);
    const names = isList ? ["a.txt", "b.txt"] : ["a.txt"];
    const files = names.map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) }));
    const outputs = names.map((file) => ({ file, size: file.length }));
    const draw = (label) => ({
      output: isList ? outputs : outputs[0],
      enter: (scope) => control(scope, label).setInputFiles(files),
    });
    return { node: { type: isList ? "file[]" : "file" }, draw };
  }

  /** Gives a part a name, and a label that no other has. */
  named(part, name = `field${this.#count}`) {
    const label = `Label ${this.#count++}:`;
    return { name, node: { ...part.node, name, label }, draw: () => part.draw(label) };
  }

  fields(depth, min = 1) {
    const keys = this.sample(fc.shuffledSubarray(awkwardKeys, { maxLength: 1 }));
    return Array.from({ length: this.upTo(min + 2, min) }, (_, index) => this.named(this.any(depth), keys[index]));
  }

  object(depth, fields = this.fields(depth)) {
    const draw = (label) => {
      const answers = fields.map((field) => field.draw());
      const output = Object.fromEntries(fields.map(({ name }, index) => [name, answers[index].output]));
      return { output, enter: enterAll(label, answers) };
    };
    return { node: { fields: fields.map(({ node }) => node) }, draw };
  }

  conditional(depth) {
    const box = this.named(this.checkbox());
    const inner = this.any(depth);
    const guarded = this.named({ node: { when: box.name, then: inner.node }, draw: inner.draw });
    const draw = (label) => {
      const tick = box.draw();
      const answer = tick.output ? guarded.draw() : skipped();
      return {
        output: { [box.name]: tick.output, [guarded.name]: answer.output },
        enter: enterAll(label, [tick, answer]),
      };
    };
    return { node: { fields: [box.node, guarded.node] }, draw };
  }

  union(depth) {
    const tagLabel = `Tag ${this.#count++}:`;
    const members = ["one", "other"].map((value) => {
      const tag = {
        name: "tag",
        node: { name: "tag", const: value, label: tagLabel },
        draw: () => chosen(tagLabel, value),
      };
      const own = Array.from({ length: this.upTo(2) }, () => this.named(this.any(depth)));
      return this.object(depth, [tag, ...own]);
    });
    return { node: { union: members.map(({ node }) => node) }, draw: (label) => this.pick(members).draw(label) };
  }

  tuple() {
    const items = [this.text(), this.pick([this.choice, this.checkbox]).call(this)];
    const draw = (label) => {
      const answers = items.map((item, index) => item.draw(`${label} ${index + 1}`));
      return { output: answers.map(({ output }) => output), enter: enterAll(label, answers) };
    };
    return { node: { tuple: items.map(({ node }) => node) }, draw };
  }

  /** Its rows are filled in, and then one of them may be moved or removed. */
  list(depth) {
    const row = this.pick([...this.rowKinds, this.object, this.union, this.conditional]).call(this, depth);
    const draw = (label) => {
      const rows = Array.from({ length: this.upTo(3) }, (_, index) => row.draw(`${label} ${index + 1}`));
      const output = rows.map((one) => one.output);
      const steps = rows.flatMap((one) => [pressing(`Add: ${label}`), one]);
      const action = rows.length > 1 && this.pick(["Move down", "Remove"]);
      if (action) steps.push(pressing(`${action}: ${label} 1`));
      if (action === "Remove") output.shift();
      if (action === "Move down") output.splice(0, 2, output[1], output[0]);
      return { output, enter: enterAll(label, steps) };
    };
    return { node: { rows: row.node }, draw };
  }

  record() {
    const entry = this.pick(this.rowKinds).call(this);
    const draw = (label) => {
      const keys = this.sample(fc.shuffledSubarray(awkwardKeys, { maxLength: 2 }));
      const answers = keys.map((key) => entry.draw(key));
      const steps = keys.flatMap((key, index) => [
        typed("Name of a new entry", key),
        pressing(`Add: ${label}`),
        answers[index],
      ]);
      return {
        output: Object.fromEntries(keys.map((key, index) => [key, answers[index].output])),
        enter: enterAll(label, steps),
      };
    };
    return { node: { keys: "string", values: entry.node }, draw };
  }

  recursive() {
    const ref = `chain${this.#count}`;
    const link = this.named(this.text());
    const nextLabel = `Next ${this.#count++}:`;
    this.definitions[ref] = { fields: [link.node, { name: "next", ref, optional: true, label: nextLabel }] };
    const chain = (length) => {
      const own = link.draw();
      const next = length > 1 ? chain(length - 1) : undefined;
      async function enter(scope) {
        await own.enter(scope);
        if (!next) return;
        await button(scope, `Add: ${nextLabel}`).click();
        await next.enter(group(scope, nextLabel).first());
      }
      return { output: { [link.name]: own.output, next: next?.output }, enter };
    };
    const draw = (label) => {
      const answer = chain(this.upTo(3, 1));
      return { output: answer.output, enter: enterAll(label, [answer]) };
    };
    return { node: { ref }, draw };
  }

  any(depth) {
    const plain = [this.text, this.text, this.blankable, this.choice, this.checkbox, this.checkboxes, this.files];
    const holders = [
      this.object,
      this.conditional,
      this.union,
      this.tuple,
      this.list,
      this.list,
      this.record,
      this.recursive,
    ];
    return this.pick(depth > 0 ? [...plain, ...holders] : plain).call(this, depth - 1);
  }
}

const pressing = (name) => ({ enter: (scope) => button(scope, name).click() });

/** Enters answers in turn, inside the group with this label if there is one. */
const enterAll = (label, answers) => async (scope) => {
  for (const { enter } of answers) await enter(label ? group(scope, label) : scope);
};

/** A saved schema, and one valid answer to it. */
export const randomForms = fc.gen().map((generate) => {
  const form = new RandomForm(generate);
  const { node, draw } = form.object(2, form.fields(2, 3));
  const saved = { reliantSchema: 1, schema: node, definitions: form.definitions };
  return { saved, ...draw(), [fc.toStringMethod]: () => JSON.stringify(saved) };
});
