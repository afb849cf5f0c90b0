// @vitest-environment jsdom
import { act } from "react";
import { createRoot } from "react-dom/client";
import { fromStandard, parseFormData } from "reliant-type";
import { useReliantForm } from "reliant-type/react";
import { expect, test, vi } from "vitest";
import { z } from "zod";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const schemaFor = (most) =>
  z.object({ seats: z.int().refine((seats) => seats <= most, `At most ${most}`), news: z.boolean(), day: z.date() });

function Booking({ most, onSubmit }) {
  const form = useReliantForm(fromStandard(schemaFor(most)), { onSubmit });
  return (
    <form {...form.formProps}>
      <input {...form.register("seats")} />
      <p {...form.errorProps("seats")}>{form.errors.seats}</p>
      <input type="checkbox" {...form.register("news")} />
      <input type="date" {...form.register("day")} />
    </form>
  );
}

test("a React form follows a Zod schema that is made on each render, and agrees with the server", async () => {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const onSubmit = vi.fn();
  await act(async () => root.render(<Booking most={2} onSubmit={onSubmit} />));
  const form = container.querySelector("form");
  const type = (name, text) =>
    act(async () => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(form.elements[name], text);
      form.elements[name].dispatchEvent(new Event("input", { bubbles: true }));
    });
  await type("seats", "3");
  await type("day", "2031-03-07");
  await act(async () => form.elements.news.click());
  await act(async () => form.requestSubmit());
  expect([form.querySelector("p").textContent, onSubmit.mock.calls]).toEqual(["At most 2", []]);

  await act(async () => root.render(<Booking most={3} onSubmit={onSubmit} />));
  await act(async () => form.requestSubmit());
  const booking = { seats: 3, news: true, day: new Date("2031-03-07") };
  expect(onSubmit.mock.calls[0][0]).toEqual(booking);
  expect(parseFormData(fromStandard(schemaFor(3)), new FormData(form)).data).toEqual(booking);
  await act(async () => root.unmount());
});
