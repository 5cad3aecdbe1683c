import { z } from "zod";
import * as rules from "../access/rules";
import { choice, flag, modelText, projectName, prose, reference } from "../inputs";
import { liveEvent } from "../live/events";
import { streamProject } from "../live/stream";
import { byChange } from "../schemas/change-key";
import { byId, done, id, model, named } from "../schemas/common";
import * as schemas from "../schemas/history";
import { checkedModel, modelDocument } from "../services/checked-model";
import { listPresent } from "../services/presence";
import * as projects from "../services/projects";
import { storedDocument } from "../services/revisions";
import { feed, list, mutation, query, raw } from "./operation";

const made = z.object({ id, revision: z.number() });

const filter = {
  search: prose("The search", 200).default("").describe("Words that the name must all hold."),
  state: choice("The state", projects.PROJECT_STATES).default("active"),
  teamId: reference.optional(),
};

export const project = {
  list: list({
    summary: "Find projects",
    route: "GET /projects",
    rule: rules.account,
    input: filter,
    item: schemas.project,
    key: byId,
    read: projects.listProjects,
  }),
  recent: feed({
    summary: "Find projects, the latest change first",
    route: "GET /me/projects",
    rule: rules.account,
    input: filter,
    item: schemas.project,
    key: byChange,
    read: projects.listRecentProjects,
  }),
  create: mutation({
    summary: "Make a project from a model's text",
    rule: rules.newProject,
    input: { name: projectName, text: modelText },
    output: made,
    handle: (access, { name, text }) => projects.createProject(access, name, checkedModel(text)),
  }),
  createFromModel: mutation({
    summary: "Make a project",
    route: "POST /projects",
    status: 201,
    rule: rules.newProject,
    input: { name: projectName, model: modelDocument },
    output: made,
    handle: (access, { name, model }) => projects.createProject(access, name, model),
  }),
  get: query({ summary: "A project", rule: rules.projectView, output: schemas.project, handle: projects.getProject }),
  getWithModel: query({
    summary: "A project, with its latest model",
    route: "GET /projects/{projectId}",
    rule: rules.projectView,
    output: schemas.project.extend({ model }),
    async handle(access) {
      const found = await projects.getProject(access);
      return { ...found, model: await storedDocument(access, found.revision) };
    },
  }),
  rename: mutation({
    summary: "Rename a project",
    route: "PATCH /projects/{projectId}",
    rule: rules.project("edit"),
    input: { name: projectName },
    output: done,
    handle: projects.renameProject,
  }),
  duplicate: mutation({
    summary: "Start a new project from this one's latest model",
    route: "POST /projects/{projectId}/copies",
    status: 201,
    rule: rules.project("organise"),
    input: { name: projectName.optional() },
    output: made,
    handle: projects.duplicateProject,
  }),
  archive: mutation({
    summary: "Archive a project, which makes it read-only, or take it out of the archive",
    route: "PUT /projects/{projectId}/archive",
    rule: rules.project("organise"),
    input: { archived: flag("Archived") },
    output: done,
    handle: projects.archiveProject,
  }),
  bin: mutation({
    summary: "Move a project to the bin, where it is kept for good",
    route: "DELETE /projects/{projectId}",
    rule: rules.project("organise"),
    output: done,
    handle: projects.binProject,
  }),
  recover: mutation({
    summary: "Restore a project from the bin",
    route: "POST /projects/{projectId}/recover",
    rule: rules.project("recover"),
    output: done,
    handle: projects.recoverProject,
  }),
  present: list({
    summary: "Who has the project open",
    route: "GET /projects/{projectId}/presence",
    rule: rules.project("read"),
    item: named,
    key: byId,
    read: listPresent,
  }),
  events: raw({
    summary: "Follow a project's changes as they happen",
    route: "GET /projects/{projectId}/events",
    form: "stream",
    rule: rules.project("read"),
    output: liveEvent,
    respond: (access, _, visitor) => streamProject(access, visitor),
  }),
};
