import type { Place } from "@reliant/core/checks";
import { refuseUnknown } from "@reliant/core/values";
import type { FormPage } from "./page";
import { ClearOn } from "./parts/clearOn/clearOn";
import { Computed } from "./parts/computed/computed";
import { Defaults } from "./parts/defaults/defaults";
import { ErrorDisplay } from "./parts/errorDisplay/errorDisplay";
import { LocalText } from "./parts/localText/localText";
import { Locks } from "./parts/locks/locks";
import { Parsed } from "./parts/parsed/parsed";
import { reset } from "./parts/record/load";
import { StoredRecord } from "./parts/record/record";
import { recordPart } from "./parts/record/recordPart";
import { Rows } from "./parts/rows/rows";
import { Rules } from "./parts/rules/rules";
import { ServerErrors } from "./parts/serverErrors/serverErrors";
import { Submit } from "./parts/submit/submit";
import { Store } from "./store/store";
import type { FormOptions, PageSettings } from "./types";

const optionNames = [
  "initialValues",
  "onSubmit",
  "onInvalid",
  "mode",
  "context",
  "locale",
  "timeZone",
  "reply",
  "reinitialize",
  "identity",
  "clearOn",
  "disabled",
  "readOnly",
  "translate",
  "reveal",
];

/** A store with all its parts. This is the one place that names them. */
export class Form {
  readonly store: Store;
  readonly display: ErrorDisplay;
  readonly rules: Rules;
  readonly rows: Rows;
  readonly record: StoredRecord;
  readonly serverErrors: ServerErrors;
  readonly submit: Submit;
  page: FormPage | undefined = undefined;

  /** With `usesDefaults`, missing fields start from their defaults. */
  constructor(place: Place, options: FormOptions, page: PageSettings = {}, usesDefaults = true) {
    refuseUnknown(options, optionNames);
    const store = (this.store = new Store(place));
    const display = (this.display = store.use(new ErrorDisplay(store, (field) => serverErrors.issuesOf(field))));
    const rules = (this.rules = store.use(new Rules(store, display)));
    this.rows = store.use(new Rows(store, display));
    const record = (this.record = new StoredRecord(store, {
      usesDefaults,
      isOneValue: (list) => display.isOneControl(list),
      afterMerge: () => serverErrors.clearOutdated(),
    }));
    store.use(recordPart(record));
    const serverErrors: ServerErrors = (this.serverErrors = store.use(
      new ServerErrors(store, display, record, (save) => this.submit.noteRefusal(save)),
    ));
    this.submit = store.use(new Submit(store, display, rules, record, serverErrors));
    for (const Part of [Computed, Parsed, Locks, ClearOn]) store.use(new Part(store));
    store.use(new LocalText(record));
    if (usesDefaults) store.use(new Defaults(store));

    store.change(() => {
      store.setLocale(options.locale, page.lang);
      store.setTimeZone(options.timeZone, page);
      store.setContext(options.context);
      for (const part of store.parts) part.applyOptions?.(options, () => true);
      reset(record, options.initialValues);
      if (options.reply) serverErrors.showReply(options.reply);
    });
  }
}
