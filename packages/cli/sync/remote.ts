import type { Clash } from "@fixity/history";

export interface RemoteOptions {
  server?: string;
}

/** The command's own arguments or settings are wrong. */
export class UsageProblem extends Error {}

/** The server has said no. */
export class Refused extends Error {
  constructor(
    message: string,
    /** Set when a save could not be merged. */
    readonly clashes?: Clash[],
  ) {
    super(message);
  }
}

/** The address never comes from a file, which someone else may have written: the token would be sent there. */
export function remote({ server }: RemoteOptions) {
  const address = URL.parse(server || process.env.FIXITY_URL || `http://127.0.0.1:${process.env.PORT || 3000}`);
  if (!address || !/^https?:$/.test(address.protocol)) {
    throw new UsageProblem("The server must be an address such as https://fixity.example.com.");
  }
  const token = process.env.FIXITY_TOKEN?.trim();
  if (!token || !/^[\w-]+$/.test(token))
    throw new UsageProblem("Set FIXITY_TOKEN to an API token, which you can make under Settings.");
  const { origin } = address;

  async function text(path: string, body?: object): Promise<string> {
    const response = await fetch(`${origin}/api/v1${path}`, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    }).catch((error: Error) => {
      throw new Error(
        `Cannot reach Fixity at ${origin}: ${error.cause instanceof Error ? error.cause.message : error.message}`,
      );
    });
    if (!response.headers.get("content-type")?.startsWith("application/json")) {
      throw new Error(`${origin} did not answer as Fixity does (status ${response.status}).`);
    }
    if (response.ok) return response.text();
    const { error } = (await response.json()) as { error?: { message?: string; clashes?: Clash[] } };
    throw new Refused(error?.message ?? `${origin} answered with status ${response.status}.`, error?.clashes);
  }
  const json = async <Answer>(path: string, body?: object) => JSON.parse(await text(path, body)) as Answer;
  const at = (project: string) => `/projects/${encodeURIComponent(project)}`;

  return {
    page: (project: string) => origin + at(project),
    create: (body: { name: string; model: unknown; teamId?: string }) =>
      json<{ id: string; revision: number }>("/projects", body),
    save: (project: string, body: { model: unknown; base: number; message?: string }) =>
      json<{ revision: number; merged: boolean }>(`${at(project)}/revisions`, body),
    latest: async (project: string) =>
      (await json<{ items: { revision: number }[] }>(`${at(project)}/revisions?limit=1`)).items[0].revision,
    file: (project: string, revision: number) => text(`${at(project)}/revisions/${revision}/file`),
  };
}
