import { breakdown, type Answer, type Task } from "./messages";

/** A new worker takes longer than this to load and warm up, so a task that is nearly done is left to end. */
const GRACE_MILLISECONDS = 150;

const startWorker = () => new Worker(new URL("./solver.worker.ts", import.meta.url));

/** One worker, which solves one analysis at a time. */
export class Lane {
  private worker?: Worker;
  private running?: { task: Task; since: number };
  private ending?: ReturnType<typeof setTimeout>;

  /** `onFree` hears how each task ended: with no answer if it was cancelled. */
  constructor(private readonly onFree: (task: Task, milliseconds: number, answer?: Answer) => void) {}

  get task(): Task | undefined {
    return this.running?.task;
  }

  run(task: Task) {
    this.running = { task, since: performance.now() };
    if (!this.worker) {
      this.worker = startWorker();
      this.worker.onmessage = ({ data }: MessageEvent<Answer>) => this.finish(data);
      this.worker.onerror = ({ message }) => this.kill(breakdown(message || "its worker did not load."));
    }
    this.worker.postMessage(task);
  }

  /** The solver never yields, so it can only be stopped with its worker. */
  cancel() {
    if (this.running) this.ending ??= setTimeout(() => this.kill(), GRACE_MILLISECONDS);
  }

  kill(answer?: Answer) {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.finish(answer);
  }

  private finish(answer?: Answer) {
    const { running } = this;
    clearTimeout(this.ending);
    this.running = this.ending = undefined;
    if (running) this.onFree(running.task, performance.now() - running.since, answer);
  }
}
