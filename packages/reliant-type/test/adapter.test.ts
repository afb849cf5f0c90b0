// @vitest-environment jsdom
// Runs the adapter of docs/guides/adapters.md as the page prints it.
import { html, LitElement } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Interface } from "reliant-type";
import { autosaveLifecycle, formApiOf } from "reliant-type/adapter";
import { afterEach, expect, test, vi } from "vitest";

const folder = join(import.meta.dirname, "../.cache/adapter");
const page = readFileSync(join(import.meta.dirname, "../../../docs/guides/adapters.md"), "utf8");
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "lit.ts"), /^```ts\n(.*?)^```/ms.exec(page)[1]);
const { FormController } = await import(join(folder, "lit.ts"));

const Team = Interface({
  email: "email",
  stars: "int(1,5)",
  plan: "free|team",
  vatId: "when plan=team *? string!",
  seats: [{ name: "string!" }],
});

class TeamForm extends LitElement {
  save = vi.fn();
  form = new FormController(this, Team, {
    initialValues: { plan: "free", seats: [{ name: "Ada" }] },
    onSubmit: this.save,
  });

  render() {
    const { form } = this;
    const stars = form.control("stars", "number");
    return html`<form novalidate @submit=${form.onSubmit}>
      <input name="email" ${form.register("email")} />
      <p id=${form.error("email").id}>${form.error("email").message}</p>
      <button id="stars" type="button" ${stars.ref} @click=${() => stars.onChange(stars.value + 1)}></button>
      <div ${form.register("plan")}><input type="radio" value="free" /><input type="radio" value="team" /></div>
      ${form.field("vatId").state.active ? html`<input name="vatId" ${form.register("vatId")} />` : ""}
      ${repeat(
        form.list("seats").rows,
        (row) => row.key,
        (row) => html`<input class="seat" ${form.register(`${row.name}.name`)} />`,
      )}
      <b>${form.state.isDirty}</b>
    </form>`;
  }
}
customElements.define("team-form", TeamForm);

afterEach(() => document.body.replaceChildren());

async function show() {
  const element = document.body.appendChild(new TeamForm());
  const find = (selector) => element.shadowRoot.querySelector(selector);
  async function act(change) {
    change();
    await new Promise((resolve) => setTimeout(resolve));
  }
  const type = (selector, value) =>
    act(() => Object.assign(find(selector), { value }).dispatchEvent(new Event("input", { bubbles: true })));
  await element.updateComplete;
  return { element, form: element.form, find, act, type, submit: () => act(() => find("form").requestSubmit()) };
}

test("errors, the focus, a condition and a component", async () => {
  const { element, find, act, type, submit } = await show();
  await submit();
  expect(element.shadowRoot.activeElement).toBe(find("[name=email]"));
  expect(find(`#${find("[name=email]").getAttribute("aria-describedby")}`).textContent).toBe("This field is required");

  await type("[name=email]", "ada@example.com");
  await submit();
  expect([element.shadowRoot.activeElement.id, find("#stars").getAttribute("aria-invalid")]).toEqual(["stars", "true"]);

  await act(() => find("#stars").click());
  await act(() => find("[value=team]").click());
  await type("[name=vatId]", "DE1");
  await submit();
  expect(element.save.mock.calls).toEqual([
    [{ email: "ada@example.com", stars: 1, plan: "team", vatId: "DE1", seats: [{ name: "Ada" }] }],
  ]);
});

test("rows move with their controls, and a reset puts all back", async () => {
  const { element, form, find, act, type } = await show();
  const seats = () => [...element.shadowRoot.querySelectorAll(".seat")];
  const [first] = seats();
  await act(() => form.list("seats").append({ name: "Grace" }));
  await act(() => form.list("seats").move(0, 1));
  expect([seats().map(({ value }) => value), seats()[1] === first]).toEqual([["Grace", "Ada"], true]);
  await type(".seat", "Edsger");
  await type(".seat + .seat", "Alan");
  expect([form.state.values.seats, find("b").textContent]).toEqual([[{ name: "Edsger" }, { name: "Alan" }], "true"]);
  await act(() => find("form").reset());
  expect([seats().map(({ value }) => value), find("b").textContent]).toEqual([["Ada"], "false"]);
});

test("a lifecycle is idle until it is mounted, and saves when it stops", async () => {
  const { form, act } = await show();
  const save = vi.fn();
  const saving = autosaveLifecycle(form, save, () => ({ debounce: 60_000 }));
  const { flush } = saving.read();
  expect(await flush()).toBe(false);
  const stop = saving.mount();
  formApiOf(form).members.setValues({ email: "ada@example.com", stars: 3 });
  expect(saving.read()).toMatchObject({ status: "pending", flush });
  await act(stop);
  expect(save).toHaveBeenCalledOnce();
});
