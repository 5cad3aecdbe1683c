/**
 * The kernel's memory is only a bench to work on. What lasts is copied out to ordinary arrays, so the garbage
 * collector frees it and no caller has anything to release.
 */
import { remembered } from "../remembered";
import { BINARIES } from "./generated/binaries";

/** As `assembly/` declares them. A place in memory is a number of bytes. */
export interface Kernel {
  useMatrix(columnStart: number, rowIndex: number, values: number, slots: number, targets: number): void;
  assemble(panel: number, update: number, rows: number, width: number, height: number): void;
  addChild(update: number, rows: number, height: number): void;
  eliminate(pivots: number, scaled: number, mostTiles: number): void;
  settle(): void;
  useSides(sides: number, local: number, count: number): void;
  forward(strips: number, from: number, to: number, rows: number, width: number, height: number): number;
  backward(strips: number, from: number, to: number, rows: number, width: number, height: number): void;
}

export class OutOfMemory extends RangeError {
  constructor(bytes: number) {
    super(`The equations need a block of ${Math.ceil(bytes / 1e6)} MB, which is more memory than can be had here.`);
  }
}

export function allocate<Block>(bytes: number, make: () => Block): Block {
  try {
    return make();
  } catch (error) {
    throw error instanceof RangeError ? new OutOfMemory(bytes) : error;
  }
}

const PAGE = 65_536;
const MOST_PAGES = 65_536;
const LEAST_PAGES = 16;
/** The kernel keeps its own state below this. */
const START = 1024;
const CACHE_LINE = 64;

type Build = keyof typeof BINARIES;

const compiled = remembered(
  (build: Build) => new WebAssembly.Module(Uint8Array.from(atob(BINARIES[build]), (byte) => byte.charCodeAt(0))),
);

export class Workspace<Exports = Kernel> {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly kernel: Exports;
  readonly floats: Float64Array;
  readonly integers: Int32Array;

  /** It never grows: that would detach its buffer, which slows every typed array in the program. */
  constructor(build: Build, bytes: number) {
    const roomy = Math.min(MOST_PAGES, Math.max(LEAST_PAGES, Math.ceil((1.25 * bytes) / PAGE)));
    const pages = Math.max(roomy, Math.ceil(bytes / PAGE));
    this.module = compiled(build);
    this.memory = allocate(
      bytes,
      () => new WebAssembly.Memory({ initial: pages, maximum: pages, shared: build === "shared" }),
    );
    const { exports } = new WebAssembly.Instance(this.module, { env: { memory: this.memory } });
    this.kernel = exports as unknown as Exports;
    this.floats = new Float64Array(this.memory.buffer);
    this.integers = new Int32Array(this.memory.buffer);
  }
}

/** Places regions of the given sizes in bytes one after another. */
export function layOut<Name extends string>(sizes: Record<Name, number>): Record<Name | "end", number> {
  const places = { ...sizes, end: START };
  let end = START;
  for (const name in sizes) {
    (places as Record<Name, number>)[name] = end;
    end += Math.ceil(sizes[name] / CACHE_LINE) * CACHE_LINE;
  }
  return Object.assign(places, { end });
}

/** Lends one workspace again and again. It is held weakly, so a long-lived process gets a large one's memory back. */
export function lender<Exports = Kernel>(build: Build): (bytes: number) => Workspace<Exports> {
  let kept: WeakRef<{ space?: Workspace<Exports> }> | undefined;
  return (bytes) => {
    let holder = kept?.deref();
    if (!holder) kept = new WeakRef((holder = {}));
    if (!holder.space || holder.space.floats.byteLength < bytes) holder.space = new Workspace<Exports>(build, bytes);
    return holder.space;
  };
}

/** For work that is done within one call. */
export const borrowWorkspace = lender("single");
