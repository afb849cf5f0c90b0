import { isSecretKey } from "@reliant/core/tree";
import { isBlank, isData, readPath, splitPath, type Key } from "@reliant/core/values";
import { DraftSecrets } from "../drafts/draftSecrets";
import { PasswordControls } from "../drafts/passwordControls";
import type { Form } from "../form";
import { FieldNode } from "../store/fieldNode";
import type { FormPart } from "../store/part";
import { MASK, printValue } from "./printValue";

/** A shorter secret is found in too many texts that have nothing to do with it. */
const MIN_SEARCHED_LENGTH = 4;
const MAX_TEXT_LENGTH = 200;

function printGroup(value: object): string {
  if (!Array.isArray(value)) return "a group";
  return value.length === 1 ? "1 row" : `${value.length} rows`;
}

/** Turns a form's values and messages into text, without anything that a draft would leave out as a secret. */
export class Masking implements FormPart {
  /** Drafts share what they conceal by the form's root. Ours is filed under another, so that it changes no draft. */
  private readonly ownRoot: FieldNode;
  private readonly ownSecrets: DraftSecrets;
  private readonly draftSecrets: DraftSecrets;
  private readonly passwordControls: PasswordControls;
  private secretFields = new Set<FieldNode>();
  private secretTexts: string[] = [];

  constructor(private readonly form: Form) {
    const { root } = form.store;
    this.ownRoot = new FieldNode(undefined, "", root.variants);
    this.ownSecrets = new DraftSecrets(this.ownRoot);
    this.draftSecrets = new DraftSecrets(root);
    this.passwordControls = new PasswordControls(form.page, (name) => this.maskField(name));
    this.passwordControls.lookAtAll();
  }

  onEdit(field: FieldNode): void {
    if (!field.variants.opens) this.passwordControls.lookAt(field.name, field.value);
  }

  /** Masks a field for good, in every row. */
  maskField(name: string): void {
    this.ownSecrets.conceal(splitPath(name));
  }

  /** Finds the secrets that the form holds now. Call it before printing. */
  findSecrets(): void {
    const { root } = this.form.store;
    this.passwordControls.lookAtAll();
    this.ownRoot.variants = root.variants;
    const publicValues = this.ownSecrets.without(root.value);
    const texts = new Set<unknown>();
    this.secretFields = new Set();
    root.each((field) => {
      const { parent, value } = field;
      if (!parent) return;
      const isDeclared =
        this.secretFields.has(parent) || this.ownSecrets.covers(field) || this.draftSecrets.covers(field);
      const isCopy = typeof value === "string" && !isBlank(value) && readPath(publicValues, field.path) === undefined;
      if (isDeclared || isCopy) this.secretFields.add(field);
      if (isDeclared) texts.add(value).add(field.initial);
    });
    this.secretTexts = [...texts].filter(
      (text): text is string => typeof text === "string" && text.length >= MIN_SEARCHED_LENGTH,
    );
  }

  /** Prints a value that `field` has, or has had, or that lies at `keys` inside that. */
  printFor(field: FieldNode, value: unknown, keys: readonly Key[] = []): string {
    // The fields inside a group print their own values, and know whether those are secret.
    if (field.variants.opens && isData(value)) return printGroup(value);
    return this.printMasked(value, this.secretFields.has(field) || keys.some(isSecretKey));
  }

  /** Prints a value that no field holds, such as one of the context. */
  printAt(path: readonly Key[], value: unknown): string {
    return this.printMasked(value, path.some(isSecretKey));
  }

  /** A message that repeats a secret is masked whole, since a gap in a known sentence would spell the secret. */
  printMessage(message: string): string {
    return this.repeatsSecret(message) ? MASK : message;
  }

  stop(): void {
    this.passwordControls.stop();
  }

  private printMasked(value: unknown, isMasked: boolean): string {
    if (isMasked && value !== undefined && value !== "") return MASK;
    const text = printValue(value);
    if (this.repeatsSecret(text)) return MASK;
    return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
  }

  private repeatsSecret(text: string): boolean {
    return this.secretTexts.some(
      (secret) => text.includes(secret) || text.includes(JSON.stringify(secret).slice(1, -1)),
    );
  }
}
