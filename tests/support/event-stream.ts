import { waitFor } from "./wait";

/** Follows a project as a page does, or with `token` as a script does. It resolves once the stream is ready. */
export async function follow(browser, projectId: string, token?: string) {
  const leaving = new AbortController();
  const [path, { signal }] = [`/projects/${projectId}/events`, leaving];
  const response = await (token
    ? fetch(`${browser.url}/api/v1${path}`, { signal, headers: { authorization: `Bearer ${token}` } })
    : browser.fetch(`/api/page${path}`, { signal }));
  if (!response.ok) throw new Error(await response.text());
  let text = "";
  const events = () => [...text.matchAll(/^data: (.*)\n\n/gm)].map(([, data]) => JSON.parse(data));
  const ended = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (chunk) => void (text += chunk) }))
    .then(events, (error) => (signal.aborted ? events() : Promise.reject(error)));
  await waitFor("the stream to be ready", () => events().some(({ type }) => type === "presence"));
  return { events, ended, leave: () => leaving.abort() };
}
