import { newAddress } from "./browser-client";
import type { Install } from "./install";
import { waitFor } from "./wait";

/** A script's view of the REST API. */
export class ApiClient {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  async send(method: string, path: string, body?: BodyInit) {
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      body,
      headers: { "content-type": "application/json", ...(this.token && { authorization: `Bearer ${this.token}` }) },
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  get = (path: string) => this.send("GET", path);
  post = (path: string, body: unknown = {}) => this.send("POST", path, JSON.stringify(body));

  private async create(path: string, body: unknown): Promise<string> {
    const answer = await this.post(path, body);
    if (answer.status !== 201) throw new Error(JSON.stringify(answer.body));
    return answer.body.id;
  }

  createProject = (model: unknown, name = "Portal") => this.create("/projects", { name, model });
  startRun = (projectId: string, revision = 1) => this.create(`/projects/${projectId}/runs`, { revision });
  runModel = async (model: unknown) => this.startRun(await this.createProject(model));
  run = async (id: string) => (await this.get(`/runs/${id}`)).body;

  /** The run once it has `status`. It fails at once if the run ends in any other way. */
  runWhen(id: string, status: string) {
    return waitFor(`the run to be ${status}`, async () => {
      const run = await this.run(id);
      if (run.finishedAt && run.status !== status) throw new Error(`The run is ${run.status}: ${run.error}`);
      return run.status === status && run;
    });
  }
}

/** An account made as the operator makes one. */
export async function apiUser(install: Install, role = "engineer") {
  const email = newAddress(role);
  const { status, stdout, stderr } = await install.command("user", "add", email, "--token");
  if (status !== 0) throw new Error(stderr);
  return Object.assign(new ApiClient(install.url, stdout.trim()), {
    email,
    passwordLink: /http\S+/.exec(stderr)?.[0] ?? "",
  });
}
