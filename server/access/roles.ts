/** What each role may do. */
import type { Role } from "../db/generated/client";

export const ROLES = ["owner", "admin", "engineer", "reviewer", "viewer"] as const satisfies Role[];
export const GUEST_ROLES = ["engineer", "reviewer", "viewer"] as const satisfies Role[];

export const MANAGERS: Role[] = ["owner", "admin"];
const AUTHORS: Role[] = [...MANAGERS, "engineer"];
const CHECKERS: Role[] = [...AUTHORS, "reviewer"];

/** The roles that `role` may give, change or take away: an admin cannot touch an owner. */
export const grantableBy = (role: Role): Role[] =>
  MANAGERS.includes(role) ? ROLES.filter((other) => role === "owner" || other !== "owner") : [];

export interface Permission {
  roles: readonly Role[];
  /** Completes "may …". */
  doing: string;
}

export const TEAM_ACTIONS = {
  read: { roles: ROLES, doing: "see the team" },
  create: { roles: AUTHORS, doing: "add projects and change the library" },
  manage: { roles: MANAGERS, doing: "manage the team" },
} satisfies Record<string, Permission>;

interface ProjectPermission extends Permission {
  guests: boolean;
  archived: boolean;
  binned: boolean;
}

const work = { guests: true, archived: false, binned: false };
const upkeep = { guests: false, archived: true, binned: false };

export const PROJECT_ACTIONS = {
  read: { ...work, archived: true, roles: ROLES, doing: "read the project" },
  comment: { ...work, roles: CHECKERS, doing: "comment" },
  review: { ...work, roles: CHECKERS, doing: "review" },
  edit: { ...work, roles: AUTHORS, doing: "edit" },
  run: { ...work, roles: AUTHORS, doing: "run" },
  organise: { ...upkeep, roles: AUTHORS, doing: "duplicate, archive or bin a project" },
  recover: { ...upkeep, binned: true, roles: AUTHORS, doing: "restore a project from the bin" },
  share: { ...upkeep, roles: MANAGERS, doing: "share a project" },
} satisfies Record<string, ProjectPermission>;

export type TeamAction = keyof typeof TEAM_ACTIONS;
export type ProjectAction = keyof typeof PROJECT_ACTIONS;

export const PROJECT_ACTION_NAMES = Object.keys(PROJECT_ACTIONS) as ProjectAction[];
