/** The model as OpenSees commands. It is given SI, hands out the tags, and writes in the model's units. */
import {
  DIMENSIONS,
  fromSI,
  IN_PLANE,
  scale,
  type Axes,
  type JointCurve,
  type Model,
  type Vector,
} from "@fixity/model";
import { remembered } from "@fixity/numerics";
import { curvePoints } from "../curve-points";
import { NoteList } from "../note-list";
import { command, type Word } from "./tcl";

const CURVE_TOLERANCE = 2e-4;

/** For each of six directions, a material's tag, or nothing where it is free. */
export type Springs = (number | undefined)[];

export class Script {
  readonly lines: string[] = [];
  /** The commands of each stage's load pattern. */
  readonly patterns: string[][];
  readonly notes = new NoteList();
  /** One metre and one newton, in the model's units. */
  readonly metre: number;
  readonly newton: number;
  readonly pointsOf = remembered((curve: JointCurve) => curvePoints(curve, CURVE_TOLERANCE));
  private readonly counts = new Map<string, number>();
  private readonly shared = new Map<string, number>();

  constructor(
    readonly model: Model,
    readonly order: 1 | 2,
    stages: number,
  ) {
    this.patterns = Array.from({ length: stages }, () => []);
    this.metre = fromSI(1, DIMENSIONS.length, model.units);
    this.newton = fromSI(1, DIMENSIONS.force, model.units);
  }

  add(...words: Word[]): void {
    this.lines.push(command(...words));
  }

  heading(text: string): void {
    this.lines.push("", `# ${text}`);
  }

  /** A plane frame's nodes are held out of the plane, beside what `fixed` holds. */
  node(point: Vector, fixed: readonly boolean[] = []): number {
    const tag = this.next("node");
    this.add("node", tag, scale(point, this.metre));
    const flags = IN_PLANE.map((isInPlane, index) => Number((this.model.plane && !isInPlane) || Boolean(fixed[index])));
    if (flags.includes(1)) this.add("fix", tag, flags);
    return tag;
  }

  element(type: string, ...words: Word[]): number {
    const tag = this.next("element");
    this.add("element", type, tag, words);
    return tag;
  }

  /** For materials, sections and transformations: the same words give the same tag. */
  define(kind: "uniaxialMaterial" | "geomTransf" | "section", type: string, ...words: Word[]): number {
    const key = command(kind, type, words);
    if (!this.shared.has(key)) {
      const tag = this.next(kind);
      this.shared.set(key, tag);
      this.add(kind, type, tag, words);
    }
    return this.shared.get(key) ?? NaN;
  }

  /** Springs of no length, which deform by `to` less `from`. */
  link(from: number, to: number, springs: Springs, [x, y]: Axes): void {
    const held = springs.flatMap((material, index) =>
      material === undefined ? [] : { material, direction: index + 1 },
    );
    if (held.length === 0) return;
    const [materials, directions] = [held.map((own) => own.material), held.map((own) => own.direction)];
    this.element("zeroLength", from, to, "-mat", materials, "-dir", directions, "-orient", x, y);
  }

  /** In global axes. */
  load(stage: number, node: number, force: Vector, moment: Vector = [0, 0, 0]): void {
    const values = [...scale(force, this.newton), ...scale(moment, this.newton * this.metre)];
    if (values.some(Boolean)) this.patterns[stage].push(command("load", node, values));
  }

  next(kind: string): number {
    const tag = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, tag);
    return tag;
  }
}
