import type { FieldArray, FormModel, FormStore, Path } from "@reliant/live";
import type { Bindings } from "../binding/bindings";
import { focusedBeside, keepingFocus } from "./focus";

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The same methods, which first let the store have the control whose handler may be calling them. */
function takingControlInUse<Members extends object>(members: Members, bindings: Bindings): Members {
  const wrapped = { ...members } as Methods;
  for (const [name, method] of Object.entries(members as Methods)) {
    wrapped[name] = (...args) => {
      bindings.takeControlInUse();
      return method(...args);
    };
  }
  return wrapped as Members;
}

function listOnPage(model: FormModel, bindings: Bindings, path: Path): FieldArray {
  const list = model.store.array(path);
  const moving =
    (move: FieldArray["move"]): FieldArray["move"] =>
    (from, to) =>
      keepingFocus(focusedBeside(bindings.anyControl), () => move(from, to));
  const { append, insert, remove, replace, move, swap } = list;
  const actions = { append, insert, remove, replace, move: moving(move), swap: moving(swap) };
  const getKeys = { get: () => list.keys, enumerable: true };
  return Object.defineProperty(takingControlInUse(actions, bindings), "keys", getKeys) as FieldArray;
}

/** The public store of a form on a page: the model's, with `own` in place of the methods that concern the page. */
export function pageStore(model: FormModel, bindings: Bindings, own: Partial<FormStore>): FormStore {
  const array = (path: Path): FieldArray => listOnPage(model, bindings, path);
  return takingControlInUse({ ...model.store, array, ...own } as FormStore, bindings);
}
