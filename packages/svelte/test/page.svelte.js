/* global $state */
import { flushSync, mount, tick, unmount } from "svelte";
import { afterEach, beforeEach, expect, onTestFinished, vi } from "vitest";
import Page from "./Page.svelte";

// A warning from Svelte fails the test.
beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => {
  const { calls } = console.warn.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

export async function act(change) {
  const result = await change();
  await tick();
  return result;
}

/** Mounts a form with `content` in it, or else `<Fields>`. */
export function show(first) {
  let setup = $state.raw(first);
  let form;
  const target = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => target.remove());
  let app = mount(Page, {
    target,
    props: {
      get setup() {
        return setup;
      },
      expose: (made) => (form = made),
    },
  });
  function stop() {
    if (app) unmount(app);
    app = undefined;
  }
  onTestFinished(stop);
  flushSync();
  return { form, stop, update: (change) => act(() => (setup = { ...setup, ...change })) };
}

export function deepState(value) {
  const state = $state(value);
  return state;
}
