/** One person's browser, without its drawing: it sends what the pages send, and times every answer. */
import { once } from "node:events";
import { Agent, request, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { LiveEvent } from "@/server/live/events";
import type { AppRouter } from "@/server/trpc/router";

export const PASSWORD = "a long bench password";
const PATIENCE_MS = 60_000;

type Inputs = inferRouterInputs<AppRouter>;
type Outputs = inferRouterOutputs<AppRouter>;
type Procedure<Group extends keyof Inputs> = keyof Inputs[Group] & keyof Outputs[Group] & string;

export interface Sample {
  name: string;
  ms: number;
}

export class LoadClient {
  private readonly cookies = new Map<string, string>();
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 6, timeout: PATIENCE_MS });

  /** Each request goes to any of `urls`, as behind a load balancer. */
  constructor(
    private readonly urls: string[],
    private readonly record: (sample: Sample) => void = () => undefined,
  ) {}

  get cookie(): string {
    return [...this.cookies.values()].join("; ");
  }

  async signIn(email: string): Promise<void> {
    const { csrfToken } = JSON.parse(await this.send("csrf", "/api/auth/csrf")) as { csrfToken: string };
    const form = new URLSearchParams({ email, password: PASSWORD, csrfToken, json: "true" });
    await this.send("sign-in", "/api/auth/callback/credentials", String(form), "application/x-www-form-urlencoded");
  }

  page = (name: string, path: string) => this.send(name, path);

  async query<Group extends keyof Inputs, Name extends Procedure<Group>>(
    group: Group,
    name: Name,
    input: Inputs[Group][Name],
  ) {
    const path = `/api/trpc/${group}.${name}?${new URLSearchParams({ input: JSON.stringify(input ?? {}) })}`;
    return JSON.parse(await this.send(`${group}.${name}`, path)).result.data as Outputs[Group][Name];
  }

  async mutate<Group extends keyof Inputs, Name extends Procedure<Group>>(
    group: Group,
    name: Name,
    input: Inputs[Group][Name],
  ) {
    const answer = await this.send(`${group}.${name}`, `/api/trpc/${group}.${name}`, JSON.stringify(input));
    return JSON.parse(answer).result.data as Outputs[Group][Name];
  }

  /** Resolves with the way to leave. */
  async follow(projectId: string, hear: (event: LiveEvent) => void): Promise<() => void> {
    const start = performance.now();
    const response = await this.open(`/api/page/projects/${projectId}/events`);
    this.record({ name: "project.events", ms: performance.now() - start });
    const lines = createInterface(response).on("error", () => undefined);
    lines.on("line", (line) => line.startsWith("data: ") && hear(JSON.parse(line.slice(6))));
    return () => response.destroy();
  }

  close = () => this.agent.destroy();

  private async send(name: string, path: string, body?: string, type?: string): Promise<string> {
    const start = performance.now();
    const text = String(await buffer(await this.open(path, body, type)));
    this.record({ name, ms: performance.now() - start });
    return text;
  }

  private async open(path: string, body?: string, type = "application/json"): Promise<IncomingMessage> {
    const origin = this.urls[Math.floor(Math.random() * this.urls.length)];
    const headers = { origin, "content-type": type, cookie: this.cookie };
    const sent = request(origin + path, { method: body ? "POST" : "GET", headers, agent: this.agent });
    sent.setTimeout(PATIENCE_MS, () => sent.destroy(new Error(`No answer to ${path}`))).on("error", () => undefined);
    const [response] = (await once(sent.end(body), "response")) as [IncomingMessage];
    for (const line of response.headers["set-cookie"] ?? []) this.cookies.set(line.split("=")[0], line.split(";")[0]);
    if (response.statusCode === 200) return response;
    throw new Error(
      `${path.split("?")[0]} answered ${response.statusCode}: ${String(await buffer(response)).slice(0, 200)}`,
    );
  }
}
