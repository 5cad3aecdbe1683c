import type { Drafts } from "../_editor/use-draft";
import type { Account, Project } from "../_lib/trpc";

export interface IntoProject {
  project: Project;
  drafts: Drafts;
}

/** Where an imported model goes: into a new project of one of these teams, or into an open one. */
export type Destination = { teams: Account["teams"] } | IntoProject;
