/** `register` stands on something whose value cannot be read from a native control. */
export function warnOfUnreadableControl(name: string): void {
  console.warn(
    `Reliant cannot tell what "${name}" shows: register("${name}") is on a component that keeps its own value, or ` +
      `that does not pass its ref to a native control. Use control("${name}") in its place.`,
  );
}

/** A submit has failed on a field that nobody can see. */
export function warnOfUnseenError(name: string, message: string): void {
  console.warn(
    `The submit failed on "${name}" (${message}), which has no usable control and no error element. ` +
      "Show its control or its error, or make the field optional or conditional.",
  );
}

/** Only a warning, since other scripts use such attributes too, and markup may come long after `bindForm`. */
export function warnOfUnknownMark(attribute: string, name: string): void {
  console.warn(`${attribute}="${name}" names no field of the form's schema`);
}
