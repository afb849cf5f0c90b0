/** A schema of another library says nothing about its fields, so a form cannot convert text for it. */
export function warnOfUnknownFields(vendor: string): void {
  console.warn(
    `fromStandard cannot see the fields of this ${vendor} schema, so they get their text unconverted. ` +
      "It reads Zod, Valibot, and any schema that offers Standard JSON Schema.",
  );
}
