import { isData, isEqual } from "@reliant/core/values";
import type { Form } from "./form";
import { setInitialValues } from "./parts/record/load";
import type { FormOptions, PageSettings } from "./types";

/** The options of a form in a component. */
export type FollowedOptions = FormOptions & { readonly reinitialize?: boolean };

/** Compares by structure, and takes any two functions for the same, as a render makes them afresh. */
function isAlike(a: unknown, b: unknown, depth = 10): boolean {
  if (a === b || (typeof a === "function" && typeof b === "function")) return true;
  const [left, right] = [a, b].map((one) => (one instanceof Set || one instanceof Map ? [...one] : one));
  if (!depth || !isData(left) || !isData(right)) return isEqual(left, right, 0);
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => isAlike(left[key], right[key], depth - 1));
}

/**
 * Follows options that are made afresh on each render. The function applies only what differs, so that a call such as
 * `setLocale` stands until then, and says whether there was a new reply.
 */
export function followOptions(
  form: Form,
  first: FollowedOptions,
): (options: FollowedOptions, page: PageSettings) => boolean {
  const { store, record, serverErrors, submit } = form;
  const { settings } = store;
  let applied = first;
  let submitsAtReply = 0;
  return (options, page) => {
    const before = applied;
    applied = options;
    const differs = (option: keyof FormOptions): boolean => !isAlike(options[option], before[option]);
    // A second submit may get the same answer as the first.
    const hasReply =
      !!options.reply && options.reply !== before.reply && (differs("reply") || submit.count !== submitsAtReply);
    store.change(() => {
      for (const part of store.parts) part.applyOptions?.(options, differs);
      store.setLocale(differs("locale") ? options.locale : settings.locale, page.lang);
      if (options.timeZone ? options.timeZone !== settings.origin?.timeZone : settings.origin !== page.origin)
        store.setTimeZone(options.timeZone, page);
      if (differs("context")) store.setContext(options.context);
      else if (settings.context.value === before.context) settings.context.value = options.context;
      if (options.reinitialize && !isEqual(options.initialValues, before.initialValues))
        setInitialValues(record, options.initialValues);
      if (hasReply) {
        submitsAtReply = submit.count;
        serverErrors.showReply(options.reply!);
      }
    });
    return hasReply;
  };
}
