import { authoriseProject, authoriseRun } from "../access/policy";
import { json, jsonText } from "../http/responses";
import { revisionNumber } from "../inputs";
import { cancelRun, getResultJson, getRun, listRuns, startRun } from "../services/runs";
import { bodyOf } from "./input";
import { idKey, paged } from "./paging";
import type { Route } from "./route";

export const runRoutes: Route[] = [
  {
    method: "GET",
    path: "/projects/{project}/runs",
    async answer({ caller, request, params }) {
      const access = await authoriseProject(caller, params.project, "read");
      return json(await paged(request, { key: idKey, read: (page) => listRuns(access, page), keyOf: ({ id }) => id }));
    },
  },
  {
    method: "POST",
    path: "/projects/{project}/runs",
    async answer({ caller, request, params }) {
      const access = await authoriseProject(caller, params.project, "run");
      const { revision } = await bodyOf(request, { revision: revisionNumber });
      return json(await startRun(access, revision), 201);
    },
  },
  {
    method: "GET",
    path: "/runs/{run}",
    async answer({ caller, params }) {
      const access = await authoriseRun(caller, params.run, "read");
      const run = await getRun(access);
      if (run.status !== "done") return json(run);
      // Joined as text: parsing a large result only to write it again would hold up every other request.
      return jsonText(`${JSON.stringify(run).slice(0, -1)},"result":${await getResultJson(access)}}`);
    },
  },
  {
    method: "POST",
    path: "/runs/{run}/cancel",
    answer: async ({ caller, params }) => json(await cancelRun(await authoriseRun(caller, params.run, "run"))),
  },
];
