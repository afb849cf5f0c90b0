// A server with versions, a colleague, and two tabs on one storage. Each text that anybody writes is unique, so that
// it can be traced: to who wrote it, when, and in which row.
import { autosave, createForm, Interface, keepDraft } from "reliant-type";
import { expect, vi } from "vitest";

const Invoice = Interface({
  id: "int",
  version: "int",
  title: "string",
  note: "string",
  password: "string?",
  lines: [{ id: "int?", tag: "string", text: "string", memo: "string" }],
});

/** Each text of a record, by a name that stays with its row. */
function cellsOf({ title, note, lines = [] }) {
  const inRows = lines.flatMap(({ tag, text, memo }) => [
    [`${tag}.text`, text],
    [`${tag}.memo`, memo],
  ]);
  return new Map([["title", title], ["note", note], ...inRows]);
}

const pick = (list, at) => list[at % list.length];

class World {
  clock = 0;
  /** For each text: its cell, when it was written, and when a person last decided for it. */
  texts = new Map();
  everStored = new Set();
  network = [];
  storage = new Map();
  record = { id: 1, version: 1, title: this.write("title"), note: this.write("note"), lines: [] };

  constructor(faults) {
    this.faults = faults;
    this.store({ ...this.record, lines: [this.newRow(), this.newRow(), this.newRow()] });
    this.tabs = [new Tab(this), new Tab(this)];
  }

  write(cell, by = "colleague") {
    const text = `${by}${++this.clock}x`;
    this.texts.set(text, { cell, by, at: this.clock, decidedAt: this.clock });
    return text;
  }

  newRow(by) {
    const tag = `row${++this.clock}x`;
    return { tag, text: this.write(`${tag}.text`, by), memo: this.write(`${tag}.memo`, by) };
  }

  store({ password, ...record }) {
    const lines = record.lines.map((line) => ({ ...line, id: line.id ?? ++this.clock }));
    this.record = { ...record, lines, version: this.record.version + 1 };
    for (const text of cellsOf(record).values()) this.everStored.add(text);
    expect(new Set(lines.map(({ tag }) => tag)).size, "a row is stored twice").toBe(lines.length);
  }

  /** The server takes a record only with its current version. */
  put(data, isAutosave) {
    if (data.version !== this.record.version) return false;
    const before = cellsOf(this.record);
    for (const [cell, text] of cellsOf(data)) {
      const [old, fresh] = [before.get(cell), text].map((one) => this.texts.get(one));
      if (old?.by !== "colleague" || old === fresh || !old.isChange) continue;
      expect(fresh.by, `${cell} was overwritten with a value that nobody typed`).not.toBe("colleague");
      if (isAutosave) expect(fresh.decidedAt, `${cell} was overwritten unseen`).toBeGreaterThan(old.at);
    }
    this.store(data);
    return true;
  }

  colleague(action, at, to) {
    const record = structuredClone(this.record);
    const { lines } = record;
    const change = (cell) => {
      const text = this.write(cell);
      this.texts.get(text).isChange = true;
      return text;
    };
    if (action === "add") lines.splice(at % (lines.length + 1), 0, this.newRow());
    else if (action === "title" || !lines.length) record.title = change("title");
    else if (action === "cell") {
      const key = pick(["text", "memo"], to);
      pick(lines, at)[key] = change(`${pick(lines, at).tag}.${key}`);
    } else if (action === "remove") lines.splice(at % lines.length, 1);
    else lines.splice(to % lines.length, 0, ...lines.splice(at % lines.length, 1));
    this.store(record);
  }

  /** Lets one message arrive, or get lost. */
  deliver(at, isLost) {
    if (this.network.length) this.network.splice(at % this.network.length, 1)[0](isLost);
  }

  check() {
    expect([...this.storage.values()].join(), "a secret is stored").not.toContain("hunter");
    for (const values of [this.record, ...this.tabs.map((tab) => tab.values)])
      for (const [cell, text] of cellsOf(values)) expect(this.texts.get(text)?.cell, `${text} has moved`).toBe(cell);
    for (const tab of this.tabs) tab.check();
  }
}

class Tab {
  /** What the person last typed in each cell, and has not taken back. */
  typed = new Map();

  constructor(world) {
    this.world = world;
    this.open();
  }

  get values() {
    return this.form.getState().values;
  }

  open() {
    const { world } = this;
    const initialValues = structuredClone(world.record);
    let newest = initialValues;
    // Like any query cache, the app passes on no record that is older than one that it has had.
    const receive = (record) => {
      if (record.version < newest.version) return;
      newest = record;
      (world.faults.receive ?? ((target, values) => target.setInitialValues(values)))(form, structuredClone(record));
    };
    const send = (isAutosave) => async (data) => {
      if (!isAutosave) this.decide([...cellsOf(data).values()]);
      const answer = await new Promise((resolve, reject) =>
        world.network.push((isLost) => {
          if (isLost || !world.put(data, isAutosave)) return reject(new Error("Not stored"));
          const { record } = world;
          world.network.push((isAnswerLost) => (isAnswerLost ? reject(new Error("No answer")) : resolve(record)));
        }),
      );
      receive(answer);
    };
    const form = createForm(Invoice, { initialValues, onSubmit: send(false), ...world.faults.options });
    const storage = {
      getItem: (key) => world.storage.get(key),
      setItem: (key, text) => world.storage.set(key, world.faults.stored?.(text, form) ?? text),
      removeItem: (key) => world.storage.delete(key),
    };
    Object.assign(this, { form, receive, newest: () => newest, draft: keepDraft(form, { key: "invoice", storage }) });
    this.saving = (world.faults.autosave ?? autosave)(form, send(true), { debounce: 100 });
  }

  decide(texts) {
    for (const text of texts) if (this.world.texts.has(text)) this.world.texts.get(text).decidedAt = ++this.world.clock;
  }

  type(path, cell) {
    this.typed.set(cell, this.world.write(cell, "person"));
    this.form.setValue(path, this.typed.get(cell));
  }

  /** Runs something by which the person gives up whatever no longer shows afterwards. */
  givingUp(act) {
    act();
    const shown = cellsOf(this.values);
    for (const [cell, text] of this.typed) if (shown.get(cell) !== text) this.typed.delete(cell);
  }

  act(action, at, to) {
    const { form, world } = this;
    const list = form.array("lines");
    const { lines } = this.values;
    const index = at % lines.length;
    const key = pick(["text", "memo"], to);
    if (action === "type") this.type(pick(["title", "note"], at), pick(["title", "note"], at));
    else if (action === "secret") form.setValue("password", `hunter${at}`);
    else if (action === "add") {
      const row = world.newRow("person");
      list.insert(at % (lines.length + 1), row);
      this.typed.set(`${row.tag}.text`, row.text);
    } else if (action === "submit") form.submit().catch(() => {});
    else if (action === "flush") void this.saving.flush();
    else if (action === "reset") this.givingUp(() => form.reset());
    else if (action === "refetch") {
      world.network.push(() => {
        const { record } = world;
        const { receive } = this;
        world.network.push((isLost) => isLost || receive(record));
      });
    } else if (action === "resolve") this.resolve(at, pick(["mine", "theirs"], to));
    else if (action === "unmount" || action === "reload") this.reopen(action === "unmount");
    else if (!lines.length) return;
    else if (action === "cell") this.type(`lines.${index}.${key}`, `${lines[index].tag}.${key}`);
    else if (action === "remove") this.givingUp(() => list.remove(index));
    else list.move(index, to % lines.length);
  }

  resolve(at, side) {
    const path = pick(this.form.getState().conflicts, at);
    if (path === undefined) return;
    this.decide([this.form.getField(path).value]);
    this.givingUp(() => this.form.resolveConflict(path, side));
  }

  /** A component that unmounts saves what is left. A page that is reloaded only writes its draft. */
  reopen(savesFirst) {
    if (savesFirst) void this.saving.flush();
    this.saving.stop();
    this.draft.stop();
    this.form.destroy();
    this.open();
    // Of two drafts for one cell, the newer comes back. The other tab may also have removed the row.
    const shown = cellsOf(this.values);
    const other = this.world.tabs.find((tab) => tab !== this);
    for (const [cell, text] of this.typed) if (shown.get(cell) !== text && other.hasTouched) this.typed.delete(cell);
  }

  check() {
    const { world } = this;
    const shown = cellsOf(this.values);
    for (const [cell, text] of this.typed)
      if (!world.everStored.has(text)) expect(shown.get(cell), `what was typed in ${cell} is lost`).toBe(text);
    // Unless somebody has written since this tab last heard, "saved" is about the record as it is now.
    if (this.saving.status === "saved" && this.newest().version === world.record.version)
      expect([...shown], '"saved" is not true').toEqual([...cellsOf(world.record)]);
  }
}

export const actions = {
  tab: ["type", "type", "cell", "cell", "cell", "secret", "add", "remove", "move", "submit", "flush", "reset"].concat([
    "refetch",
    "refetch",
    "refetch",
    "resolve",
    "unmount",
    "reload",
  ]),
  colleague: ["title", "cell", "cell", "add", "remove", "move"],
  network: ["deliver", "deliver", "deliver", "deliver", "lose", "wait"],
};

/** Plays the steps, checks after each, and then lets every tab save until the server has what it shows. */
export async function simulate(steps, faults = {}) {
  vi.clearAllTimers();
  const world = new World(faults);
  const settle = async (time = 0) => {
    await vi.advanceTimersByTimeAsync(time);
    world.check();
  };
  const drain = async () => {
    for (let turn = 0; turn < 3 || world.network.length; turn++) {
      expect(turn, "the saves never end").toBeLessThan(100);
      world.deliver(0, false);
      await settle(world.network.length ? 0 : 400);
    }
  };
  for (const { who, action, at, to } of steps) {
    if (who === "colleague") world.colleague(action, at, to);
    else if (who !== "network") {
      world.tabs[who].hasTouched = true;
      world.tabs[who].act(action, at, to);
    } else if (action !== "wait") world.deliver(at, action === "lose");
    await settle(action === "wait" ? 400 : 0);
  }
  await drain();
  for (const tab of world.tabs) {
    tab.act("refetch");
    await drain();
    while (tab.form.getState().conflicts.length) tab.resolve(0, "mine");
    const flushed = tab.saving.flush();
    await drain();
    expect(await flushed, "a last flush fails").toBe(true);
    expect([...cellsOf(tab.values)], "the server lacks what the form shows").toEqual([...cellsOf(world.record)]);
  }
}
