import { act, render, screen } from "@testing-library/react";
import { Activity } from "react";
import { Interface } from "reliant-type";
import { useAutosave, useReliantForm } from "reliant-type/react";
import { expect, test, vi } from "vitest";
import { type } from "./setup";

test("the status of an autosave is right after Activity has hidden and shown its form", async () => {
  const save = vi.fn();
  function Note() {
    const form = useReliantForm(Interface({ text: "string" }));
    const { status } = useAutosave(form, save, { debounce: 60_000 });
    return <input {...form.register("text")} data-status={status} />;
  }
  const page = (mode) => (
    <Activity mode={mode}>
      <Note />
    </Activity>
  );
  const { rerender } = render(page("visible"));
  type("text", "milk");
  expect(screen.getByRole("textbox").dataset.status).toBe("pending");
  await act(async () => rerender(page("hidden")));
  await act(async () => rerender(page("visible")));
  expect(save.mock.calls.map(([data]) => data)).toEqual([{ text: "milk" }]);
  expect(screen.getByRole("textbox").dataset.status).toMatch(/^(idle|saved)$/);
});
