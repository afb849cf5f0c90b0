import type { InterfaceSchema, ParseResult } from "@reliant/core";
import type { FieldArray, FieldState, FormState, FormStore, Path } from "@reliant/live";
import type { AriaProps, ControlAs, ErrorProps, FieldRow, InDom, LockProps, ReliantFormOptions } from "../types";

/** A value that a component can follow. Its methods work detached. */
export interface Source<Value> {
  /** Gives the same value until it has changed. */
  read(this: void): Value;
  /** Calls `listener` when the value may have changed. Gives the function that unsubscribes. */
  subscribe(this: void, listener: () => void): () => void;
}

/** State and actions of something that runs only while a component is mounted. Before that, they are idle. */
export interface Lifecycle<Value> extends Source<Value> {
  /** Starts it, and gives the function that stops it. It may be started again. */
  mount(this: void): () => void;
}

/** What a framework says about a form when it makes one. */
export interface FormSetup {
  /** Makes the ids of the form's elements unique. It must be the same on the server and in the browser. */
  readonly id: string;
  /** The form is rendered on a server, or hydrates. The first `update` then takes the browser's language and zone. */
  readonly startedOnServer?: boolean;
  /** Whether the framework resets the `<form>` by itself after this submit. That reset is cancelled. */
  readonly resetsAfter?: (submit: InDom<"SubmitEvent">) => boolean;
}

/** The members that a form has in every framework. They never change. */
export interface FormMembers extends FormStore {
  readonly store: FormStore;
  focus(this: void, path: Path): boolean;
  handleSubmit(this: void, save: (data: unknown) => unknown): (event?: object) => Promise<ParseResult<unknown>>;
}

/** What ties a `<form>` element to its form. The handlers take an event, or a wrapper of one with `nativeEvent`. */
export interface FormElementApi {
  /** Listens to the element for as long as it is on the page. */
  attach(this: void, element: InDom<"HTMLFormElement">): void;
  /** For its `submit` event. */
  onSubmit(this: void, event: object): void;
  /** For the capture phase of `submit`, `reset` and `input`, so that the form hears of them before the page does. */
  onCapture(this: void, event: object): void;
  /** Says that the framework will reset it after a submit that the form has not heard of. That reset is cancelled. */
  expectReset(this: void): void;
  /** The attributes that it needs in HTML from a server. */
  markup(this: void): { readonly method?: "post" };
}

/** The part of a `FormApi` that is about the whole form, and so is the same in every scope. */
export interface WholeFormApi {
  readonly setup: FormSetup;
  readonly element: FormElementApi;
  /** Says that the form is on the page. The function that it gives pauses its async rules until the next call. */
  mount(this: void): () => void;
  /** Applies what differs in the schema and the options. */
  update(this: void, schema: InterfaceSchema, options: ReliantFormOptions): void;
  /** For a render that may be thrown away: lets it read the fields of its schema, and changes nothing. */
  preview(this: void, schema: InterfaceSchema): void;
  /** For a render that is being committed: takes its schema and handlers. Listeners hear of it with `update`. */
  commit(this: void, schema: InterfaceSchema, options: ReliantFormOptions): void;
  /** Calls `listener` before the form reads its controls, to detach those that have gone. Gives its removal. */
  beforeRead(this: void, listener: () => void): () => void;
}

/** All that an adapter needs of a form, or of one group or row. Each method gives the same object for the same path. */
export interface FormApi extends WholeFormApi {
  readonly members: FormMembers;
  readonly state: Source<FormState>;
  /** Throws `SchemaError` if the schema has no such field. */
  field(this: void, path: Path): FieldApi;
  list(this: void, path: Path): Source<ListState>;
  scope(this: void, path: Path): FormApi;
  /** What a two-way binding needs where a value is missing: `{}` for a required group, `[]` for a list. */
  emptyValue(this: void, keys: readonly string[]): object | undefined;
}

/** The rows of a list. Its actions never change. */
export interface ListState extends FieldArray {
  readonly rows: readonly FieldRow[];
}

/** What ties some elements to a field. */
export interface Attachment {
  /** Says that the elements may have changed. */
  update(): void;
  detach(): void;
}

/** How the controls of an attachment were made. */
export interface AttachOptions {
  /** They were rendered with the value of `markup`, which may be out of date by now. */
  readonly isPrefilled?: boolean;
  /** Hears that a control was written, for a component that keeps a copy of its value. */
  readonly afterWrite?: (control: InDom<"HTMLElement">) => void;
  /** Gives the node that the elements are in, if they can be replaced without a call of `update`. */
  readonly findParent?: () => InDom<"Node"> | null | undefined;
}

/** What HTML from a server must say about a native control, so that it works before any script has run. */
export interface ServerMarkup {
  readonly checked?: true;
  /** A list has a text for each row. */
  readonly value?: string | string[];
  readonly attributes: { "aria-invalid"?: true; "aria-required"?: true; disabled?: true; readonly?: true };
}

/** One field, as a source of its snapshots. */
export interface FieldApi extends Source<FieldState> {
  /** Its path in the whole form, which is the `name` of its controls. */
  readonly name: string;
  /** The members that a field has in every framework. They never change. */
  readonly members: { readonly errorProps: ErrorProps; setValue(this: void, value: unknown): void; blur(): void };
  /** The message that it shows. That of the path `""` is the form's own. */
  readonly error: Source<string | undefined>;
  /** The markup of its native control, or of its radio, checkbox or option that offers `offered`. */
  markup(offered?: unknown): ServerMarkup;
  /** Binds the native controls at or inside some elements. The form then reads, writes and describes them. */
  attach(findElements: () => readonly unknown[], options?: AttachOptions): Attachment;
  /** Says that `attach` should follow. A component that drops what it was given then gets a warning. */
  expectAttach(): void;
  control(as?: ControlAs): ControlApi;
}

/** The props of a controlled component, as React spells them. */
export interface ComponentProps<Value = unknown> extends AriaProps, LockProps {
  readonly name: string;
  readonly value: Value;
  /** Takes a change event or a value. */
  readonly onChange: (eventOrValue: unknown) => void;
  readonly onBlur: () => void;
}

/** What ties a field to a component that takes its value as a prop. */
export interface ControlApi {
  /** Gives the same object until the props differ. It reads only the parts of `state` that it needs. */
  props(state: FieldState): ComponentProps;
  /** Notes where the component is, for the focus and for ARIA: its elements, or anything with `focus()`. */
  attach(findTargets: () => readonly unknown[]): Attachment;
}
