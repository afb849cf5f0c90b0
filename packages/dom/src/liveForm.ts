import { errorsByPath, parseSync, type Given, type InterfaceSchema, type Issue, type ParseResult } from "@reliant/core";
import { checkNow, listen, schemaTree, validatorOf, type FormOptions, type Validation } from "@reliant/live";
import { browserSettings } from "./browser";
import { MarkupPage } from "./markupPage";
import type { Handler } from "./page";
import type { LiveForm } from "./types";

type SubmitListener = (isValid: boolean, data: unknown, errors: Record<string, string[]>) => unknown;

/** The page of `Live.form`, which tells its listeners of each edit and each submit. */
class LivePage extends MarkupPage {
  readonly submitListeners = new Set<SubmitListener>();
  readonly validation = validatorOf(this.form, (data) => this.parse(data));

  constructor(
    schema: unknown,
    private readonly options: FormOptions,
  ) {
    super(schemaTree(schema), options, browserSettings());
  }

  override edit(name: string, value: unknown): void {
    this.validation.announce(name, () => super.edit(name, value));
  }

  override submit(handler?: () => Handler, owner?: Element): Promise<ParseResult<unknown>> {
    const joins = !!this.form.submission;
    return super.submit(handler, owner).then(async (result) => {
      if (!result.success && !joins && !this.form.graph.paused)
        await this.tell(false, this.form.root.value, result.errors);
      return result;
    });
  }

  validateForm(): Validation {
    this.adopt();
    checkNow(this.form);
    return this.validation.validator.validateAll();
  }

  protected handler(): Handler {
    const { onSubmit } = this.options;
    return onSubmit || this.submitListeners.size ? (data) => this.tell(true, data, [], onSubmit) : undefined;
  }

  protected override release(): void {
    this.submitListeners.clear();
    super.release();
  }

  private tell(isValid: boolean, data: unknown, issues: Issue[], onSubmit?: Handler): Promise<unknown> {
    const calls = [...this.submitListeners].map((listener) => () => listener(isValid, data, errorsByPath(issues)));
    return Promise.all([() => onSubmit?.(data), ...calls].map(async (call) => call()));
  }

  /** Judges other values than the form's own as the form would. */
  private parse(data: unknown): ParseResult<unknown> {
    const { place, locale, defaultLocale, origin, context } = this.form.graph;
    return parseSync(place, data, { locale, defaultLocale, origin, context: context.value });
  }
}

/**
 * Makes a live form for a page without a framework.
 * @example
 * const form = Live.form(Account, { onSubmit: save });
 * form.bindForm(document.querySelector("form")!);
 */
export function createLiveForm<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options: FormOptions<Given<Output>, Given<Input>> = {},
): LiveForm<Output, Input> {
  const page = new LivePage(schema, options as FormOptions);
  const { store } = page;
  const members: Omit<LiveForm, keyof typeof page.validation.validator> = {
    store,
    bindField: (path, elements) => page.bindField(path, elements),
    bindForm: (root) => page.bindForm(root),
    enableAutoValidation: (mode = "onChange") => page.form.setMode(mode),
    onSubmit: (listener) => listen(page.submitListeners, listener as SubmitListener),
    validateForm: () => page.validateForm(),
    submit: store.submit,
    destroy: store.destroy,
  };
  return Object.assign(page.validation.validator, members) as unknown as LiveForm<Output, Input>;
}
