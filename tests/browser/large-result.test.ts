import { expect, test } from "vitest";
import { tower, TOWER_ANALYSES } from "@/bench/tower";
import { ApiClient } from "../support/api-client";
import { useSite } from "./site";

const { install, arrive } = useSite();
const EMAIL = "owner@example.com";
let owner;

test("a large result opens on its summary, and an analysis is fetched only when it is opened", async () => {
  owner = await arrive();
  const { page } = owner;
  await owner.signUp("Owner", EMAIL);
  const made = await page.request.post("/api/trpc/token.create", {
    data: { name: "Tests" },
    headers: { origin: install.url },
  });
  const api = new ApiClient(install.url, (await made.json()).result.data.token);
  const projectId = await api.createProject(tower(6, 12, { forces: TOWER_ANALYSES.linear }), "Tower");
  const { result } = await api.runWhen(await api.startRun(projectId), "done");

  const fetched: string[] = [];
  page.on("request", (request) =>
    fetched.push(...(/run\.(result|packedAnalysis)/.exec(request.url())?.slice(1) ?? [])),
  );
  await page.goto(`/projects/${projectId}?tab=results`);
  await owner.region("Summary").getByText(result.analyses.forces.verdict.text).waitFor();
  await owner.expectAccessible();
  expect(fetched).toEqual([]);

  await owner.link("Open forces").click();
  expect((await owner.table("Reactions")).length).toBeGreaterThan(0);
  expect(fetched).toEqual(["packedAnalysis"]);

  await owner.startRun();
  await owner.see("Reused from the team’s earlier run");
});

test("an operator finds the workers and the accounts", async () => {
  await install.command("user", "operator", EMAIL);
  await owner.page.goto("/operator");
  await owner
    .region("Workers")
    .getByText(/\d+ of \d+ busy/)
    .waitFor();
  await owner.region("Accounts").getByText(EMAIL).waitFor();
  await owner.expectAccessible();
});
