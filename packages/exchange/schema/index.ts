/** The model's JSON Schema, in draft 7, which editors know best. */
import { DIMENSIONS } from "@fixity/model";
import { DOCUMENT } from "./document";
import type { Field } from "./fields";

type Schema = Record<string, unknown>;

const NUMBER_AND_UNIT = "^\\s*[+−-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+−-]?\\d+)?(\\s*[^\\s\\d,.'’eE]|\\s+1\\s*/)";

function jsonSchemaOf(root: Field): Schema {
  const definitions: Record<string, Schema> = {
    withUnit: { type: "string", pattern: NUMBER_AND_UNIT, description: 'A number and its unit, such as "210 GPa"' },
  };

  /** `tags` are the keys that picked this form, and were checked in doing so. */
  function spelledOut(field: Field, tags: string[]): Schema {
    switch (field.kind) {
      case "text":
        return { type: "string", ...(field.suggestions && { examples: field.suggestions }) };
      case "flag":
        return { type: "boolean" };
      case "word":
        return { enum: field.words };
      case "number":
        return {
          type: field.isWhole ? "integer" : "number",
          ...field.limits,
          ...(field.unit && { description: `In ${field.unit}` }),
        };
      case "quantity":
        return {
          description: `This is ${DIMENSIONS[field.dimension].name}, in ${field.isInDegrees ? "degrees" : field.dimension === "rotation" ? "radians" : "the model's units"} or with its own`,
          anyOf: [{ type: "number", ...field.limits }, { $ref: "#/definitions/withUnit" }],
        };
      case "list":
        return { type: "array", items: schemaOf(field.item), ...(field.least > 0 && { minItems: field.least }) };
      case "tuple":
        return {
          type: "array",
          items: field.items.map((item) => schemaOf(item)),
          minItems: field.items.length,
          additionalItems: false,
        };
      case "table":
        return { type: "object", additionalProperties: schemaOf(field.entry) };
      case "either":
        return { anyOf: field.options.map((option) => schemaOf(option, tags)) };
      case "object": {
        const own = Object.entries(field.keys).map(([key, value]) => [key, schemaOf(value)]);
        return {
          type: "object",
          ...(field.required.length > 0 && { required: field.required }),
          properties: Object.fromEntries([...tags.map((tag) => [tag, true]), ...own]),
          additionalProperties: false,
        };
      }
      case "tagged": {
        const { key, forms } = field;
        return {
          ...{ type: "object", required: [key], properties: { [key]: { enum: Object.keys(forms) } } },
          allOf: Object.entries(forms).map(([tag, form]) => ({
            if: { required: [key], properties: { [key]: { const: tag } } },
            then: schemaOf(form, [...tags, key]),
          })),
        };
      }
    }
  }

  function schemaOf(field: Field, tags: string[] = []): Schema {
    const { name, about } = field;
    if (name === undefined) return { ...spelledOut(field, tags), ...(about && { description: about }) };
    definitions[name] ??= spelledOut(field, []);
    const reference = { $ref: `#/definitions/${name}` };
    // In draft 7 nothing counts beside a reference.
    return about ? { description: about, allOf: [reference] } : reference;
  }

  return { $schema: "http://json-schema.org/draft-07/schema#", title: "Fixity model", ...schemaOf(root), definitions };
}

export const modelJsonSchema = jsonSchemaOf(DOCUMENT);
