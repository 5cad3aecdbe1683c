/** What a list is paged by when the latest change comes first: the time of that change, and the id to settle ties. */
import { z } from "zod";

export const byChange = {
  schema: z
    .string()
    .regex(/^\d{1,14}_[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/, "This must be the `next` of an earlier page."),
  of: ({ id, updatedAt }: { id: string; updatedAt: Date }) => `${updatedAt.getTime()}_${id}`,
};

export function readChangeKey(key: string) {
  const [time, id] = key.split("_");
  return { id, updatedAt: new Date(Number(time)) };
}
