import { formatList } from "@fixity/model";

/** One note about all `ids`, or none if there are none. */
export const noteOn = (ids: Iterable<string>, note: (list: string) => string): string[] => {
  const unique = [...new Set(ids)];
  return unique.length ? [note(formatList(unique, 4))] : [];
};

export const noteRolled = (ids: string[]) => noteOn(ids, (list) => `Rolled ${list}, to face the same way as before.`);
