import type { Model } from "@fixity/model";
import { Lane } from "./lane";
import type { Answer, Source, Task } from "./messages";

/** An analysis's last answer, with the model that it is the answer for. */
export interface Solved extends Answer {
  source: Source;
  model: Model;
}

/** The analyses that are not on show wait for the edits to pause. */
const PAUSE_MILLISECONDS = 300;
/** A model of more members takes seconds to solve. When it opens, its picture gets the processor first. */
const LARGE = { members: 2000, headStart: 1000 };
/** Until an analysis has been timed, its kind tells roughly how many milliseconds it takes. */
const USUAL_TIME: Partial<Record<string, number>> = { static: 10, joint: 10, buckling: 50, "isolated-column": 50 };
const LONG = 1000;

/** These solve the frame hundreds of times, so they wait to be asked for. */
export const isOnRequest = (model: Model | null, id: string) =>
  ["sizing", "study"].includes(model?.analyses.get(id)?.type ?? "");

/** Solves each edit of a model. The analysis on show has a worker to itself; the rest share one, quickest first. */
export class Previewer {
  private solved: ReadonlyMap<string, Solved> = new Map();
  private readonly listeners = new Set<() => void>();
  private readonly times = new Map<string, number>();
  private readonly front = new Lane((...ending) => this.hear(...ending));
  private readonly back = new Lane((...ending) => this.hear(...ending));
  private edits = 0;
  private isOpening = false;
  private current?: { source: Source; model: Model; unsolved: Set<string> };
  private shown?: string;
  private pause?: ReturnType<typeof setTimeout>;

  readonly snapshot = () => this.solved;
  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  get isWatched() {
    return this.listeners.size > 0;
  }

  /** Cancels the work on any other model. With no model, nothing new starts. */
  solve(source: Source, model: Model | null, shown: string | undefined) {
    this.shown = shown;
    if (model ? model !== this.current?.model || source !== this.current.source : this.current) {
      this.isOpening = this.edits === 0 && model !== null && model.members.size > LARGE.members;
      this.edits++;
      const unasked = [...(model?.analyses.keys() ?? [])].filter((id) => !isOnRequest(model, id));
      this.current = model ? { source, model, unsolved: new Set(unasked) } : undefined;
      this.front.cancel();
      this.back.cancel();
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.resume(), this.isOpening ? LARGE.headStart : PAUSE_MILLISECONDS);
    }
    this.dispatch();
  }

  /** For an analysis that is solved on request. The next edit withdraws the request too. */
  request(id: string, isWanted: boolean) {
    if (isWanted) this.current?.unsolved.add(id);
    else {
      this.current?.unsolved.delete(id);
      for (const lane of [this.front, this.back]) if (lane.task?.analysis === id) lane.kill();
    }
    this.dispatch();
  }

  stop() {
    this.edits++;
    this.current = undefined;
    clearTimeout(this.pause);
    this.front.kill();
    this.back.kill();
  }

  private resume() {
    this.pause = undefined;
    this.isOpening = false;
    this.dispatch();
  }

  private dispatch() {
    if (!this.current || this.isOpening) return;
    const { source, model, unsolved } = this.current;
    const isRunning = (id: string) =>
      [this.front, this.back].some(({ task }) => task?.edit === this.edits && task.analysis === id);
    const waiting = [...unsolved].filter((id) => !isRunning(id));
    const start = (lane: Lane, analysis: string) =>
      lane.run({ edit: this.edits, source, analysis, isShown: lane === this.front });

    if (this.shown !== undefined && waiting.includes(this.shown)) {
      if (this.front.task) this.front.cancel();
      else start(this.front, this.shown);
    }
    const timeOf = (id: string) => this.times.get(id) ?? USUAL_TIME[model.analyses.get(id)?.type ?? ""] ?? LONG;
    const [next] = waiting.filter((id) => id !== this.shown).sort((a, b) => timeOf(a) - timeOf(b));
    if (next !== undefined && !this.back.task && this.pause === undefined) start(this.back, next);
  }

  private hear({ edit, analysis }: Task, milliseconds: number, answer?: Answer) {
    // A cancelled analysis would have taken at least this long.
    this.times.set(analysis, answer ? milliseconds : Math.max(milliseconds, this.times.get(analysis) ?? LONG));
    if (answer && this.current && edit === this.edits) {
      const { source, model, unsolved } = this.current;
      unsolved.delete(analysis);
      const kept = [...this.solved].filter(([id]) => model.analyses.has(id));
      this.solved = new Map([...kept, [analysis, { ...answer, source, model }]]);
      for (const listener of this.listeners) listener();
    }
    this.dispatch();
  }
}
