import { z } from "zod";
import * as rules from "../access/rules";
import { LibraryKind } from "../db/generated/enums";
import { baseRevision, choice, line, reference } from "../inputs";
import { byId, done, named, time } from "../schemas/common";
import { saved } from "../schemas/history";
import { modelDocument } from "../services/checked-model";
import { addToLibrary, listLibrary, removeFromLibrary, takeFromLibrary } from "../services/library";
import { list, mutation } from "./operation";

const kind = choice("The kind", Object.values(LibraryKind));
const entryId = line("The id", 200);
const entries = z.record(z.string(), z.unknown()).optional();

const item = named.extend({
  kind,
  parts: z
    .object({ joints: entries, sections: entries, materials: entries })
    .describe("The entry under its name, and what it needs, each quantity with its unit."),
  author: named,
  createdAt: time,
});

export const library = {
  list: list({
    summary: "The team's joints, sections and materials",
    route: "GET /teams/{teamId}/library",
    rule: rules.team("read"),
    input: { kind: kind.optional() },
    item,
    key: byId,
    read: listLibrary,
  }),
  add: mutation({
    summary: "Copy one entry of a model into the library",
    route: "POST /teams/{teamId}/library",
    status: 201,
    rule: rules.team("create"),
    input: {
      model: modelDocument,
      kind,
      id: entryId.describe("In the model."),
      name: line("The name", 200).optional(),
    },
    output: item,
    handle: addToLibrary,
  }),
  remove: mutation({
    summary: "Remove an entry; models keep their copies",
    route: "DELETE /teams/{teamId}/library/{itemId}",
    rule: rules.team("create"),
    input: { itemId: reference },
    output: done,
    handle: removeFromLibrary,
  }),
  take: mutation({
    summary: "Save a revision that has its own copy of an entry",
    route: "POST /projects/{projectId}/library-copies",
    status: 201,
    rule: rules.projectWithLibrary,
    input: {
      itemId: reference,
      id: entryId.optional().describe("Of the copy; by default the entry's name."),
      base: baseRevision.optional(),
    },
    output: saved,
    handle: takeFromLibrary,
  }),
};
