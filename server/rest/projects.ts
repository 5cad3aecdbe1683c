import { readJson } from "@fixity/model";
import { authoriseNewProject, authoriseProject } from "../access/policy";
import { json } from "../http/responses";
import { projectName, reference } from "../inputs";
import { modelDocument } from "../services/checked-model";
import { createProject, getProject, listProjects } from "../services/projects";
import { getRevision } from "../services/revisions";
import { bodyOf } from "./input";
import { idKey, paged } from "./paging";
import type { Route } from "./route";

export const projectRoutes: Route[] = [
  {
    method: "GET",
    path: "/projects",
    answer: async ({ caller, request }) =>
      json(await paged(request, { key: idKey, read: (page) => listProjects(caller, page), keyOf: ({ id }) => id })),
  },
  {
    method: "POST",
    path: "/projects",
    async answer({ caller, request }) {
      const body = await bodyOf(request, { name: projectName, model: modelDocument, teamId: reference.optional() });
      return json(await createProject(await authoriseNewProject(caller, body.teamId), body.name, body.model), 201);
    },
  },
  {
    method: "GET",
    path: "/projects/{project}",
    async answer({ caller, params }) {
      const access = await authoriseProject(caller, params.project, "read");
      const project = await getProject(access);
      const { text } = await getRevision(access, project.revision);
      return json({ ...project, model: readJson(text).value });
    },
  },
];
