import { readJson } from "@fixity/model";
import { authoriseProject } from "../access/policy";
import { json } from "../http/responses";
import { baseRevision, revisionMessage, revisionNumber } from "../inputs";
import { notFound } from "../refusal";
import { modelDocument } from "../services/checked-model";
import { getRevision, listRevisions, saveRevision } from "../services/revisions";
import { bodyOf, inDigits } from "./input";
import { paged } from "./paging";
import type { Route } from "./route";

const key = inDigits(revisionNumber);

export const revisionRoutes: Route[] = [
  {
    method: "GET",
    path: "/projects/{project}/revisions",
    async answer({ caller, request, params }) {
      const access = await authoriseProject(caller, params.project, "read");
      return json(
        await paged(request, { key, read: (page) => listRevisions(access, page), keyOf: ({ revision }) => revision }),
      );
    },
  },
  {
    method: "POST",
    path: "/projects/{project}/revisions",
    async answer({ caller, request, params }) {
      const access = await authoriseProject(caller, params.project, "edit");
      const body = await bodyOf(request, { model: modelDocument, base: baseRevision, message: revisionMessage });
      return json(await saveRevision(access, body), 201);
    },
  },
  {
    method: "GET",
    path: "/projects/{project}/revisions/{revision}",
    async answer({ caller, params }) {
      const access = await authoriseProject(caller, params.project, "read");
      const number = key.safeParse(params.revision);
      if (!number.success) throw notFound("revision");
      const { text, ...revision } = await getRevision(access, number.data);
      return json({ ...revision, model: readJson(text).value });
    },
  },
];
