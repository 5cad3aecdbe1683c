/** The parts that many answers share. */
import { z } from "zod";
import { ROLES } from "../access/roles";
import { revisionNumber } from "../inputs";

export const id = z.string().meta({ format: "uuid" });

/** A service gives a date, and the caller gets its text. */
export const time = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.string().meta({ format: "date-time" }));

export const named = z.object({ id, name: z.string() });
export const role = z.enum(ROLES);
/** The answer of an operation that has nothing to tell. */
export const done = z
  .void()
  .transform(() => ({}))
  .pipe(z.object({}));
export const model = z.unknown().meta({ type: "object", description: "A model document." });

/** What a list is paged by. */
export const byId = {
  schema: z.guid("This must be the `next` of an earlier page."),
  of: (item: { id: string }) => item.id,
};
export const byRevision = { schema: revisionNumber, of: (item: { revision: number }) => item.revision };
