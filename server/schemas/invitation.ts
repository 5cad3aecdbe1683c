import { z } from "zod";
import { id, named, role, time } from "./common";

export const newInvitation = z.object({
  id,
  path: z.string().describe("The link, shown this once."),
  expiresAt: time,
  mailed: z.boolean(),
});

export const openInvitation = z.object({
  id,
  role,
  email: z.string().nullable(),
  project: named.nullable().describe("Set for a guest's invitation."),
  invitedBy: named,
  createdAt: time,
  expiresAt: time,
});
