/** The rules that an operation chooses from. Each names the fields that say what is asked for, and asks the policy. */
import { z } from "zod";
import type { Visitor } from "../auth/caller";
import { reference } from "../inputs";
import { invalidField } from "../refusal";
import * as policy from "./policy";
import { PROJECT_ACTIONS, TEAM_ACTIONS, type Permission, type ProjectAction, type TeamAction } from "./roles";

export interface Rule<Scope extends z.ZodRawShape, Access> {
  /** For the API's reference. */
  who: string;
  scope: Scope;
  admit(visitor: Visitor, input: object): Promise<Access>;
}

function rule<Scope extends z.ZodRawShape, Access>(
  who: string,
  scope: Scope,
  admit: (visitor: Visitor, target: z.output<z.ZodObject<Scope>>) => Access | Promise<Access>,
): Rule<Scope, Access> {
  const schema = z.object(scope);
  return {
    who,
    scope,
    async admit(visitor, input) {
      const target = schema.safeParse(input);
      if (target.success) return admit(visitor, target.data);
      const [{ path, message }] = target.error.issues;
      throw invalidField(path.join("."), message);
    },
  };
}

const holders = ({ roles }: Permission) => `Roles: ${roles.join(", ")}.`;
const inProject = (action: ProjectAction) =>
  `${holders(PROJECT_ACTIONS[action])}${PROJECT_ACTIONS[action].guests ? "" : " No guests."}`;

export const ANYONE = "Anyone, with no token.";

export const anyone = rule(ANYONE, {}, (visitor) => visitor);

export const account = rule("Any account.", {}, policy.authoriseAccount);

export const operator = rule("The install's operators.", {}, policy.authoriseOperator);

export const team = <A extends TeamAction>(action: A) =>
  rule(holders(TEAM_ACTIONS[action]), { teamId: reference }, (visitor, { teamId }) =>
    policy.authoriseTeam(visitor, teamId, action),
  );

export const newProject = rule(holders(TEAM_ACTIONS.create), { teamId: reference.optional() }, (visitor, { teamId }) =>
  policy.authoriseNewProject(visitor, teamId),
);

export const project = <A extends ProjectAction>(action: A) =>
  rule(inProject(action), { projectId: reference }, (visitor, { projectId }) =>
    policy.authoriseProject(visitor, projectId, action),
  );

/** As `project("read")`, and also for whoever holds the read-only link. */
export const projectView = rule(inProject("read"), { projectId: reference }, (visitor, { projectId }) =>
  policy.authoriseView(visitor, projectId),
);

export const run = <A extends ProjectAction>(action: A) =>
  rule(inProject(action), { runId: reference }, (visitor, { runId }) =>
    policy.authoriseRun(runId, (projectId) => policy.authoriseProject(visitor, projectId, action, "run")),
  );

export const runView = rule(inProject("read"), { runId: reference }, (visitor, { runId }) =>
  policy.authoriseRun(runId, (projectId) => policy.authoriseView(visitor, projectId, "run")),
);

export const link = rule(ANYONE, { token: reference }, (_, { token }) => policy.authoriseLink(token));

/** The library is the team's, so a guest who may edit a project cannot take from it. */
export const projectWithLibrary = rule(
  `${inProject("edit")} No guests.`,
  { projectId: reference },
  async (visitor, { projectId }) => {
    const project = await policy.authoriseProject(visitor, projectId, "edit");
    return { project, team: await policy.authoriseTeam(visitor, project.teamId, "read") };
  },
);
