import { z } from "zod";

/** Answers are left open, as a later release may add fields to them. */
export function jsonSchema(schema: z.core.$ZodType, io: "input" | "output") {
  const described = z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
    override({ jsonSchema }) {
      if (io === "output" && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  delete described.$schema;
  return described;
}
