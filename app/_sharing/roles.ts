import type { Team } from "../_lib/trpc";

export type Role = Team["role"];

export const ROLE_WORDS: Record<Role, string> = {
  owner: "An owner can do everything, and make other owners.",
  admin: "An admin also manages members and sharing.",
  engineer: "An engineer edits, runs, comments and reviews.",
  reviewer: "A reviewer reads, comments and approves.",
  viewer: "A viewer only reads.",
};

export const roleName = (role: Role) => role[0].toUpperCase() + role.slice(1);
