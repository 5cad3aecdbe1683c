/** The part of OpenAPI that the reference shows. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
}

interface Content {
  description?: string;
  content?: Record<string, { schema?: Schema }>;
}

export interface Operation {
  summary?: string;
  description?: string;
  tags?: string[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema?: Schema }[];
  requestBody?: Content;
  responses?: Record<string, Content>;
}

export interface OpenApi {
  info: { title: string; description?: string };
  servers?: { url: string }[];
  paths: Record<string, Record<string, Operation>>;
  components?: { schemas?: Record<string, Schema> };
}

export interface Route extends Operation {
  method: string;
  path: string;
  tag: string;
}

export interface FieldLine {
  name: string;
  type: string;
  note: string;
}

export const routesOf = ({ paths, servers }: OpenApi): Route[] =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path: (servers?.at(0)?.url ?? "") + path,
      tag: operation.tags?.at(0) ?? "other",
    })),
  );

const resolved = (schema: Schema, api: OpenApi) =>
  api.components?.schemas?.[schema.$ref?.split("/").at(-1) ?? ""] ?? schema;

export function typeOf(given: Schema, api: OpenApi): string {
  const schema = resolved(given, api);
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return [...new Set(options.map((option) => typeOf(option, api)))].join(" | ");
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  return schema.items ? `list of ${typeOf(schema.items, api)}` : [schema.type ?? "any"].flat().join(" | ");
}

export const noteOf = (isRequired: boolean | undefined, { description, default: fallback }: Schema) =>
  [fallback === undefined ? !isRequired && "Optional." : `Default ${JSON.stringify(fallback)}.`, description]
    .filter(Boolean)
    .join(" ");

const DEEPEST = 3;

/** A schema's fields, with those inside them as `items[].author.name`. */
export function fieldsOf(given: Schema, api: OpenApi, prefix = "", depth = 0): FieldLine[] {
  if (depth === DEEPEST) return [];
  const schema = resolved(given, api);
  if (schema.items) return fieldsOf(schema.items, api, `${prefix}[]`, depth);
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.flatMap((option) => fieldsOf(option, api, prefix, depth));
  return Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
    const name = prefix ? `${prefix}.${key}` : key;
    const line = { name, type: typeOf(field, api), note: noteOf(schema.required?.includes(key), field) };
    return [line, ...fieldsOf(field, api, name, depth + 1)];
  });
}
