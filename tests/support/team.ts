import { ApiClient } from "./api-client";
import { signedUp, tokenIn } from "./browser-client";
import { beam } from "./models";

/** Someone with a browser and a script. */
export async function person(url: string, name: string, invitation?: string) {
  const browser = await signedUp(url, name, invitation);
  const { token } = await browser.trpc.token.create.mutate({ name: "Tests" });
  return Object.assign(browser, { api: new ApiClient(url, token) });
}

export async function teammate(owner, role: string, name = role) {
  const { path } = await owner.trpc.team.invite.mutate({ teamId: owner.teamId, role });
  return person(owner.url, name, tokenIn(path));
}

export async function guestOf(owner, projectId: string, role: string) {
  const { path } = await owner.trpc.sharing.inviteGuest.mutate({ projectId, role });
  return person(owner.url, "guest", tokenIn(path));
}

/** A project in the person's own team, or in `teamId`, whose first revision has been run. */
export async function solvedProject(author, { model = beam(), teamId = author.teamId, name = "Beam" } = {}) {
  const { id: projectId } = await author.trpc.project.createFromModel.mutate({ name, model, teamId });
  return { projectId, runId: await solved(author, projectId, 1) };
}

export async function solved(author, projectId: string, revision: number): Promise<string> {
  return (await author.api.runWhen(await author.api.startRun(projectId, revision), "done")).id;
}
