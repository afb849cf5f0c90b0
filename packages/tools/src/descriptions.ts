// An exported `description` has what the export leaves unchecked, if anything, and then the field's hint.

/** How a description starts where the export passes more than the schema does. */
export const WIDER = "Not checked here: ";

/** The description that has these parts. */
export const joinDescription = (wider: string | undefined, hint: string): string =>
  wider ? `${wider}\n\n${hint}` : hint;

/** The parts of a description. */
export function splitDescription(description = ""): { unchecked: string | undefined; hint: string | undefined } {
  if (!description.startsWith(WIDER)) return { unchecked: undefined, hint: description || undefined };
  const [wider, ...rest] = description.split("\n\n");
  return { unchecked: wider!.slice(WIDER.length, -1), hint: rest.join("\n\n") || undefined };
}
