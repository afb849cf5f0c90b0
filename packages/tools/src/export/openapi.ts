import { checkChoice, checkText } from "../options";
import type { SchemaSource } from "../roots";
import { exportParts, type JsonSchema } from "./jsonSchema";
import { objectFrom } from "./logic";

/** The options of `Docs.openapi`. */
export interface OpenApiOptions {
  /** The title of the API: the schema's name. */
  readonly title?: string;
  /** The version of the API: `"1.0.0"`. */
  readonly version?: string;
  readonly description?: string;
  /** The URLs at which the API is served. */
  readonly servers?: readonly string[];
  /** The schema's key in `components.schemas`: `"Schema"`. */
  readonly name?: string;
  /** The version of OpenAPI: `"3.1"`. */
  readonly openapi?: "3.0" | "3.1";
  /** Whether to describe what the schema takes, or what it gives: `"input"`. */
  readonly io?: "input" | "output";
}

/** An OpenAPI document that has no paths yet. */
export type OpenApiDocument = {
  openapi: string;
  info: { title: string; version: string; description?: string };
  servers?: { url: string }[];
  paths: Record<string, unknown>;
  components: { schemas: Record<string, JsonSchema> };
};

/**
 * An OpenAPI document that holds the schema under `components.schemas`.
 * @example Docs.openapi(User, { title: "Accounts", version: "2.0.0", name: "User" })
 */
export function openapi(schema: SchemaSource, options: OpenApiOptions = {}): OpenApiDocument {
  const { name = "Schema", title = name, version = "1.0.0", description, servers = [], io } = options;
  const { openapi: release = "3.1" } = options;
  checkChoice("openapi", release, ["3.0", "3.1"]);
  checkText("name", name, /^[\w.-]+$/, "ASCII letters, digits, dots, dashes and underscores");
  checkText("title", title);
  checkText("version", version);
  if (description !== undefined) checkText("description", description, /^/, "text");
  if (!Array.isArray(servers)) throw new TypeError('The option "servers" must be a list of URLs');
  for (const url of servers) checkText("servers", url, /^\S+$/, "a list of URLs");

  const target = release === "3.0" ? "openapi-3.0" : "draft-2020-12";
  const { root, named } = exportParts(schema, { target, io }, (part = "") => `#/components/schemas/${name}${part}`);
  return {
    openapi: release === "3.0" ? "3.0.3" : "3.1.0",
    info: { title, version, ...(description && { description }) },
    ...(servers.length && { servers: servers.map((url) => ({ url })) }),
    paths: {},
    components: { schemas: objectFrom([[name, root], ...named.map(([part, inner]) => [name + part, inner] as const)]) },
  };
}
