import { randomUUID } from "node:crypto";
import { authoriseAccount, authoriseProject, type ProjectAccess } from "../access/policy";
import type { Visitor } from "../auth/caller";
import { isStillProved } from "../auth/still-proved";
import { logError } from "../log";
import { Refusal } from "../refusal";
import { beGone, bePresent, listPresent, PRESENCE_RENEWED_MS } from "../services/presence";
import type { LiveEvent, Ring } from "./events";
import { listen } from "./listener";
import { openStreams, type OpenStream } from "./open-streams";

/** A client that has stopped reading is dropped when this many events wait for it. */
const MOST_UNREAD = 1000;

const HEADERS = {
  "content-type": "text/event-stream; charset=utf-8",
  // Compression, here or in a proxy, would hold events back.
  "cache-control": "no-store, no-transform",
  "x-accel-buffering": "no",
};

class ProjectStream implements OpenStream {
  private readonly id = randomUUID();
  private readonly heartbeat = setInterval(() => this.inTurn(() => this.beat()), PRESENCE_RENEWED_MS);
  private turn = Promise.resolve();

  constructor(
    private readonly visitor: Visitor,
    private readonly access: ProjectAccess,
    private readonly output: ReadableStreamDefaultController<Uint8Array>,
  ) {
    openStreams().add(this);
    this.inTurn(async () => {
      this.send({ type: "ready" });
      await bePresent(access, this.id);
    });
  }

  hear({ projectId, event, userId }: Ring): void {
    // Their role may have changed.
    if (userId === this.access.userId) this.inTurn(async () => this.send({ type: "project" }));
    if (projectId !== this.access.projectId || !event) return;
    this.inTurn(async () =>
      this.send(event.type === "presence" ? { ...event, people: await listPresent(this.access) } : event),
    );
  }

  end(): void {
    if (this.leave()) this.output.close();
  }

  /** False if it had already left. */
  leave(): boolean {
    if (!openStreams().delete(this)) return false;
    clearInterval(this.heartbeat);
    this.turn.then(() => beGone(this.access, this.id)).catch((error) => logError("A presence was not removed", error));
    return true;
  }

  /** Keeps events in order, and asks the policy again before each, so that none follows a loss of access. */
  private inTurn(step: () => Promise<void>): void {
    const guarded = async () => {
      if (!openStreams().has(this)) return;
      if (!(await isStillProved(authoriseAccount(this.visitor)))) throw new Refusal("unauthenticated", "Signed out.");
      await authoriseProject(this.visitor, this.access.projectId, "read");
      await step();
    };
    this.turn = this.turn.then(guarded).catch((error: unknown) => {
      if (error instanceof Refusal) this.send({ type: "closed" });
      else logError("An event stream failed", error);
      this.end();
    });
  }

  private async beat(): Promise<void> {
    this.write(":\n\n");
    await bePresent(this.access, this.id);
  }

  private send(event: LiveEvent): void {
    this.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  private write(text: string): void {
    if (!openStreams().has(this)) return;
    this.output.enqueue(Buffer.from(text));
    if ((this.output.desiredSize ?? 0) < -MOST_UNREAD) this.end();
  }
}

export async function streamProject(access: ProjectAccess, visitor: Visitor): Promise<Response> {
  await listen();
  let stream: ProjectStream | undefined;
  const body = new ReadableStream<Uint8Array>(
    {
      // Not before the first read: nobody reads, or cancels, the response to a client that has already gone.
      pull: (output) => void (stream ??= new ProjectStream(visitor, access, output)),
      cancel: () => void stream?.leave(),
    },
    { highWaterMark: 0 },
  );
  return new Response(body, { headers: HEADERS });
}
