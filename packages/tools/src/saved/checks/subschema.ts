import type { InterfaceSchema, Issue } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import type { Node } from "@reliant/core/tree";

/** A schema that a check or a condition consults. It is made when first needed, as it may lead back to its user. */
export class Subschema {
  private made: { readonly node: Node; readonly schema: InterfaceSchema } | undefined = undefined;

  constructor(private readonly make: () => Node) {}

  get node(): Node {
    return this.resolve().node;
  }

  accepts(value: unknown): boolean {
    return !this.firstIssueIn(value);
  }

  firstIssueIn(value: unknown): Issue | undefined {
    return this.resolve().schema.safeParse(value, { abortEarly: true }).errors[0];
  }

  issuesIn(value: unknown): readonly Issue[] {
    return this.resolve().schema.safeParse(value).errors;
  }

  private resolve(): { readonly node: Node; readonly schema: InterfaceSchema } {
    if (!this.made) {
      const node = this.make();
      this.made = { node, schema: schemaOf(node) };
    }
    return this.made;
  }
}
