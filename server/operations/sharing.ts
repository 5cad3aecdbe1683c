import { z } from "zod";
import { GUEST_ROLES } from "../access/roles";
import * as rules from "../access/rules";
import { choice, email, flag, reference } from "../inputs";
import { byId, done, id, named, role, time } from "../schemas/common";
import { projectActions } from "../schemas/history";
import { newInvitation, openInvitation } from "../schemas/invitation";
import { inviteGuest } from "../services/invitations";
import * as shares from "../services/sharing";
import { list, mutation, query } from "./operation";

const person = named.extend({ role, guest: z.boolean(), named: z.boolean(), can: projectActions });

export const sharing = {
  people: list({
    summary: "Everyone who can open the project, and so can be mentioned",
    route: "GET /projects/{projectId}/people",
    rule: rules.project("read"),
    item: person,
    key: byId,
    read: shares.listPeople,
  }),
  get: query({
    summary: "How the project is shared",
    route: "GET /projects/{projectId}/sharing",
    rule: rules.project("share"),
    output: z.object({
      restricted: z.boolean(),
      link: z.object({ createdBy: named, createdAt: time }).nullable(),
      people: z.array(person.extend({ email: z.string() })),
      invitations: z.array(openInvitation),
    }),
    handle: shares.describeSharing,
  }),
  restrict: mutation({
    summary: "Limit the project to named members, or open it to the team",
    route: "PATCH /projects/{projectId}/sharing",
    rule: rules.project("share"),
    input: { restricted: flag("Restricted") },
    output: done,
    handle: shares.restrictProject,
  }),
  add: mutation({
    summary: "Name a member of the team on the project",
    route: "PUT /projects/{projectId}/people/{userId}",
    rule: rules.project("share"),
    input: { userId: reference },
    output: done,
    handle: shares.nameMember,
  }),
  remove: mutation({
    summary: "Take a named member or a guest off the project",
    route: "DELETE /projects/{projectId}/people/{userId}",
    rule: rules.project("share"),
    input: { userId: reference },
    output: done,
    handle: shares.removePerson,
  }),
  inviteGuest: mutation({
    summary: "Make a link that admits one guest to this project alone",
    route: "POST /projects/{projectId}/invitations",
    status: 201,
    rule: rules.project("share"),
    input: { role: choice("A guest's role", GUEST_ROLES).default("viewer"), email: email.optional() },
    output: newInvitation,
    handle: inviteGuest,
  }),
  makeLink: mutation({
    summary: "Make a read-only link, in place of any earlier one",
    route: "POST /projects/{projectId}/link",
    status: 201,
    rule: rules.project("share"),
    output: z.object({ path: z.string().describe("Shown this once.") }),
    handle: shares.makeShareLink,
  }),
  revokeLink: mutation({
    summary: "Revoke the read-only link",
    route: "DELETE /projects/{projectId}/link",
    rule: rules.project("share"),
    output: done,
    handle: shares.revokeShareLink,
  }),
  open: query({
    summary: "The project of a read-only link",
    rule: rules.link,
    output: z.object({ projectId: id }),
    handle: (access) => access,
  }),
};
