import { cleanup, fireEvent } from "@testing-library/react";
import { afterEach, beforeEach, expect, vi } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// A warning from React fails the test.
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => {
  cleanup();
  const { calls } = console.error.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

export const control = (name) => document.getElementsByName(name)[0];
export const type = (name, value) => fireEvent.change(control(name), { target: { value } });
