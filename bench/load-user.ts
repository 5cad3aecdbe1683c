/** What one engineer does during the load test, as the requests that the pages make for it. */
import { setTimeout as sleep } from "node:timers/promises";
import example from "@/examples/portal-semi-rigid.json";
import type { LiveEvent } from "@/server/live/events";
import type { LoadClient } from "./load-client";
import { SIZE } from "./load-data";

/** Between two actions, evenly spread. */
export const THINK_SECONDS = { least: 5, most: 25 };
/** As the pages: the list is read again sooner than a project, which has its events. */
const WATCH_MS = { list: 8000, project: 60_000 };

/** Another model each time, so that no run is reused. */
export const variedModel = () => ({
  ...example,
  joints: { "end-plate": { law: "linear", stiffness: 8000 + 8000 * Math.random() } },
});

type Tab = "model" | "results" | "history";

export class LoadUser {
  private place?: { projectId: string; revision: number; runId?: string; tab: Tab; leave?: () => void };
  private projects: string[] = [];

  /** `seat` is their place in their team. Each keeps to their own share of its projects, so that no saves clash. */
  constructor(
    private readonly client: LoadClient,
    private readonly seat: number,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Each with its share of all actions, in per cent. */
  private readonly actions: [share: number, act: () => Promise<unknown>][] = [
    [10, () => this.listProjects()],
    [20, () => this.openProject()],
    [25, () => this.showResults()],
    [15, () => this.showHistory()],
    [20, () => this.save()],
    [10, () => this.save().then(() => this.run())],
  ];

  async arrive(): Promise<void> {
    await this.listProjects();
    await this.openProject();
  }

  async tryEverything(): Promise<void> {
    for (const [, act] of this.actions) await act();
    await this.client.query("project", "recent", { search: "project 1" });
    await this.client.query("run", "list", { projectId: (await this.inProject()).projectId });
  }

  async work(signal: AbortSignal): Promise<void> {
    const pause = (ms: number) => sleep(ms, true, { signal }).catch(() => false);
    const think = () => 1000 * (THINK_SECONDS.least + Math.random() * (THINK_SECONDS.most - THINK_SECONDS.least));
    const every = async (gap: () => number, act: () => Promise<unknown>) => {
      for (let ms = Math.random() * gap(); await pause(ms); ms = gap()) await act().catch(this.onError);
    };
    await Promise.all([
      every(think, () => this.act()),
      every(
        () => WATCH_MS.list,
        async () => this.place ?? this.client.query("project", "recent", {}),
      ),
      every(
        () => WATCH_MS.project,
        async () => this.place && this.client.query("project", "get", { projectId: this.place.projectId }),
      ),
    ]);
  }

  leave(): void {
    this.place?.leave?.();
    this.place = undefined;
  }

  private act(): Promise<unknown> {
    let drawn = 100 * Math.random();
    const [, act] = this.actions.find(([share]) => (drawn -= share) < 0) ?? this.actions[0];
    return act();
  }

  private async listProjects(): Promise<void> {
    const { client } = this;
    this.leave();
    await client.page("page: projects", "/projects");
    const [{ items }] = await Promise.all([client.query("project", "recent", {}), client.query("inbox", "unread", {})]);
    this.projects = items.map(({ id }) => id).filter((id) => parseInt(id.slice(-2), 16) % SIZE.teamSize === this.seat);
  }

  private async openProject() {
    const { client } = this;
    this.leave();
    const projectId = this.projects[Math.floor(Math.random() * this.projects.length)];
    await client.page("page: project", `/projects/${projectId}`);
    const { revision, lastRun } = await client.query("project", "get", { projectId });
    const place: LoadUser["place"] = (this.place = { projectId, revision, runId: lastRun?.id, tab: "model" });
    [place.leave] = await Promise.all([
      client.follow(projectId, (event) => this.hear(event).catch(this.onError)),
      client.query("revision", "get", { projectId, revision }),
      this.readTalk(projectId),
    ]);
    return place;
  }

  private inProject = async () => this.place ?? this.openProject();

  private readTalk(projectId: string): Promise<unknown> {
    const { client } = this;
    return Promise.all([
      client.query("review", "list", { projectId }),
      client.query("comment", "threads", { projectId }),
      client.query("inbox", "unread", {}),
    ]);
  }

  /** Reads again what is on show. */
  private async hear(event: LiveEvent): Promise<void> {
    const { client, place } = this;
    if (!place || event.type === "presence") return;
    const { projectId, runId, tab } = place;
    await Promise.all([
      client.query("project", "get", { projectId }),
      runId && client.query("run", "get", { runId }),
      tab === "history" && client.query("revision", "timeline", { projectId }),
      event.type === "ready" && this.readTalk(projectId),
    ]);
    if (event.type !== "run") return;
    if (event.status === "failed") throw new Error(`The run ${event.runId} failed.`);
    if (event.status === "done") await client.query("run", "outline", { runId: event.runId });
  }

  private async showResults(): Promise<void> {
    const { runId } = Object.assign(await this.inProject(), { tab: "results" satisfies Tab });
    if (!runId) return;
    const { status } = await this.client.query("run", "get", { runId });
    if (status === "done") await this.client.query("run", "outline", { runId });
  }

  private async showHistory(): Promise<void> {
    const { projectId } = Object.assign(await this.inProject(), { tab: "history" satisfies Tab });
    await this.client.query("revision", "timeline", { projectId });
  }

  private async save(): Promise<void> {
    const place = await this.inProject();
    const { projectId, revision: base } = place;
    const { revision } = await this.client.mutate("revision", "save", {
      projectId,
      base,
      text: JSON.stringify(variedModel(), null, 2),
    });
    Object.assign(place, { revision, tab: "model" satisfies Tab });
    await this.client.query("revision", "get", { projectId, revision });
  }

  private async run(): Promise<void> {
    const place = await this.inProject();
    const { id } = await this.client.mutate("run", "start", place);
    Object.assign(place, { runId: id, tab: "results" satisfies Tab });
  }
}
