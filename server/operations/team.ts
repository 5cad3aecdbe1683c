import { z } from "zod";
import { LOGO_BYTES } from "@/packages/report/options";
import { ROLES } from "../access/roles";
import * as rules from "../access/rules";
import { choice, email, reference, teamName, token } from "../inputs";
import { byId, done, id, named, role, time } from "../schemas/common";
import { newInvitation, openInvitation } from "../schemas/invitation";
import { listAudit } from "../services/audit";
import {
  describeInvitation,
  inviteMember,
  joinTeam,
  listInvitations,
  withdrawInvitation,
} from "../services/invitations";
import { getLogo, logoAddress, removeLogo, setLogo } from "../services/logos";
import { createTeam, leaveTeam, listMembers, removeMember, renameTeam, setRole } from "../services/teams";
import { feed, file, list, mutation, query, upload } from "./operation";

const anyRole = choice("The role", ROLES);

export const team = {
  create: mutation({
    summary: "Make a team",
    route: "POST /teams",
    status: 201,
    rule: rules.account,
    input: { name: teamName },
    output: named,
    handle: createTeam,
  }),
  rename: mutation({
    summary: "Rename a team",
    route: "PATCH /teams/{teamId}",
    rule: rules.team("manage"),
    input: { name: teamName },
    output: done,
    handle: renameTeam,
  }),
  logo: file({
    summary: "The logo on the team's reports",
    route: "GET /teams/{teamId}/logo",
    rule: rules.team("read"),
    mediaTypes: ["image/png", "image/jpeg"],
    make: getLogo,
  }),
  shownLogo: query({
    summary: "The logo as a data address, or null",
    rule: rules.team("read"),
    output: z.string().nullable(),
    handle: logoAddress,
  }),
  setLogo: upload({
    summary: "Give the team a logo, in PNG or JPEG",
    route: "PUT /teams/{teamId}/logo",
    rule: rules.team("manage"),
    fileLimit: LOGO_BYTES,
    output: done,
    handle: setLogo,
  }),
  removeLogo: mutation({
    summary: "Remove the team's logo",
    route: "DELETE /teams/{teamId}/logo",
    rule: rules.team("manage"),
    output: done,
    handle: removeLogo,
  }),
  members: list({
    summary: "The team's members",
    route: "GET /teams/{teamId}/members",
    rule: rules.team("read"),
    item: named.extend({ email: z.string(), role }),
    key: byId,
    read: listMembers,
  }),
  setRole: mutation({
    summary: "Change a member's role",
    route: "PATCH /teams/{teamId}/members/{userId}",
    rule: rules.team("manage"),
    input: { userId: reference, role: anyRole },
    output: done,
    handle: setRole,
  }),
  remove: mutation({
    summary: "Remove a member",
    route: "DELETE /teams/{teamId}/members/{userId}",
    rule: rules.team("manage"),
    input: { userId: reference },
    output: done,
    handle: removeMember,
  }),
  leave: mutation({
    summary: "Leave a team",
    route: "POST /teams/{teamId}/leave",
    rule: rules.team("read"),
    output: done,
    handle: leaveTeam,
  }),
  invitations: list({
    summary: "The invitations that are still open, guests' too",
    route: "GET /teams/{teamId}/invitations",
    rule: rules.team("manage"),
    item: openInvitation,
    key: byId,
    read: listInvitations,
  }),
  invite: mutation({
    summary: "Make a link that admits one person, and mail it if an address is given",
    route: "POST /teams/{teamId}/invitations",
    status: 201,
    rule: rules.team("manage"),
    input: { role: anyRole.default("engineer"), email: email.optional() },
    output: newInvitation,
    handle: inviteMember,
  }),
  withdraw: mutation({
    summary: "Withdraw an invitation",
    route: "DELETE /teams/{teamId}/invitations/{invitationId}",
    rule: rules.team("manage"),
    input: { invitationId: reference },
    output: done,
    handle: withdrawInvitation,
  }),
  invitation: query({
    summary: "What an invitation offers",
    route: "GET /invitations/{token}",
    rule: rules.anyone,
    input: { token },
    output: z.object({ teamName: z.string(), invitedBy: z.string(), role, projectName: z.string().nullable() }),
    handle: (_, input) => describeInvitation(input.token),
  }),
  join: mutation({
    summary: "Accept an invitation",
    route: "POST /invitations/{token}/accept",
    rule: rules.account,
    input: { token },
    output: z.object({ teamId: id, projectId: id.nullable() }),
    handle: joinTeam,
  }),
  audit: feed({
    summary: "The team's audit log",
    route: "GET /teams/{teamId}/audit",
    rule: rules.team("manage"),
    item: z.object({
      id,
      actor: named,
      action: z.string().describe("Such as `revision.saved`."),
      text: z.string().describe("In words, following the actor's name."),
      project: named.nullable(),
      createdAt: time,
    }),
    key: byId,
    read: listAudit,
  }),
};
