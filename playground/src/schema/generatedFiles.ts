import { Docs } from "reliant-type";
import type { Definition } from "../editor/readDefinition";
import type { SourceFile } from "../ui/SourcePanel";

const asJson = (value: unknown): string => JSON.stringify(value, null, 2);

/** What `Docs` makes of a definition. Each text is made when it is first read, as only one shows at a time. */
export function generatedFiles(definition: Definition): SourceFile[] {
  const file = (name: string, syntax: SourceFile["syntax"], generate: () => string): SourceFile => {
    let source: string | undefined;
    return {
      name,
      syntax,
      get source() {
        return (source ??= generate());
      },
    };
  };
  return [
    file("TypeScript", "script", () => Docs.typescript(definition, { exportName: "Values" })),
    file("JSON Schema", "data", () => asJson(Docs.jsonSchema(definition))),
    file("OpenAPI", "data", () => asJson(Docs.openapi(definition, { name: "Values" }))),
  ];
}
