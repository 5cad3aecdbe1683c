/** Rules of geometry and scope. A joint that breaks one gets no numbers. */
import { formatNumber } from "@fixity/model";
import type { Bolt, OnColumn, Rolled, Welds } from "@fixity/model";
import { epsilon, sectionClass } from "./basis";
import type { Setting } from "./basis";
import { InvalidJoint } from "./design";
import type { Issue, Mark } from "./design";

export const mm = (metres: number) => `${formatNumber(1000 * metres, 3)} mm`;
export const legOf = (throat: number) => Math.SQRT2 * throat;
/** In metres: what is lost in converting units. */
const SLACK = 1e-7;

export class Rules {
  private readonly issues: Issue[] = [];

  /** In fire a weld may come to govern a joint that was sound when cold. */
  constructor(private readonly isHot = false) {}

  breaks(rule: string, message: string, path: string, mark: Mark): void {
    this.issues.push({ rule, message, path: path ? path.split(".") : [], mark });
  }

  atLeast(rule: string, what: string, value: number, limit: number, why: string, path: string, mark: Mark): void {
    if (value < limit - SLACK)
      this.breaks(rule, `${what} is ${mm(value)}, and must be at least ${mm(limit)} (${why}).`, path, mark);
  }

  atMost(rule: string, what: string, value: number, limit: number, why: string, path: string, mark: Mark): void {
    if (value > limit + SLACK)
      this.breaks(rule, `${what} is ${mm(value)}, and may be at most ${mm(limit)} (${why}).`, path, mark);
  }

  edge(what: string, distance: number, { d0 }: Bolt, path: string, mark: Mark): void {
    if (distance < 0)
      this.breaks(
        "outside-plate",
        `${what} is ${mm(distance)}: the bolts lie outside it, and need ${mm(1.2 * d0)} of edge.`,
        path,
        mark,
      );
    else this.atLeast("edge-distance", what, distance, 1.2 * d0, "1.2·d₀, EN 1993-1-8 table 3.3", path, mark);
  }

  pitch(what: string, distance: number, { d0 }: Bolt, path: string, mark: Mark, times = 2.2): void {
    this.atLeast("spacing", what, distance, times * d0, `${times}·d₀, EN 1993-1-8 table 3.3`, path, mark);
  }

  /** `distance` runs from the bolt's centre to a face, which has a weld or a fillet `corner` wide. */
  clearance(what: string, distance: number, corner: number, { d0 }: Bolt, path: string, mark: Mark): void {
    this.atLeast("clearance", what, distance, corner + d0 / 2, "the hole must clear the weld or fillet", path, mark);
  }

  throat(what: string, throat: number, path: string, mark: Mark): void {
    this.atLeast("weld-size", what, throat, 0.003, "EN 1993-1-8 4.5.2", path, mark);
  }

  welds({ flange, web, compressionFlange }: Welds): void {
    this.throat("The flange weld's throat", flange, "welds.flange", { part: "flange-weld", level: "top" });
    this.throat("The web weld's throat", web, "welds.web", { part: "web-weld" });
    if (compressionFlange !== flange)
      this.throat("The bottom weld's throat", compressionFlange, "welds.compressionFlange", {
        part: "flange-weld",
        level: "bottom",
      });
  }

  /** Throws if any rule so far is broken. */
  enforce(): void {
    if (this.issues.length) throw new InvalidJoint(this.issues);
  }

  member(role: "beam" | "column", setting: Setting): Rolled {
    const member = setting[role];
    const mark: Mark = { part: role === "beam" ? "beam-web" : "column-web" };
    if (!member)
      throw new InvalidJoint([
        {
          rule: "no-member",
          message: `The joint has no ${role}: give its "${role}", or use it where one meets it.`,
          path: [role],
          mark,
        },
      ]);
    if (role === "beam" && sectionClass(member) === 4)
      this.breaks("class-4", `${member.name} is of class 4 in bending, which needs effective widths.`, role, mark);
    return member;
  }

  column({ stiffeners, doubler, columnStress }: OnColumn, column: Rolled, beta: number): void {
    const [depth, limit] = [column.h - 2 * (column.tf + column.r), 69 * epsilon(column.steel)];
    if (beta > 0 && depth / column.tw > limit) {
      const message = `The column's web has dc/tw = ${formatNumber(depth / column.tw, 3)}, and may have at most 69·ε = ${formatNumber(limit, 3)} (EN 1993-1-8 6.2.6.1).`;
      this.breaks("slender-web", message, "column", { part: "column-panel" });
    }
    if (columnStress !== undefined && columnStress > column.steel.fy)
      this.breaks("column-stress", "The stress in the column's web is above its yield strength.", "columnStress", {
        part: "column-web",
      });
    if (stiffeners) {
      const mark: Mark = { part: "stiffener" };
      this.atMost(
        "stiffener",
        "A stiffener's width",
        stiffeners.width,
        (column.b - column.tw) / 2,
        "the column's flange",
        "stiffeners.width",
        mark,
      );
      this.atMost(
        "stiffener",
        "A stiffener's width",
        stiffeners.width,
        14 * epsilon(stiffeners.steel) * stiffeners.thickness,
        "14·ε·t, against buckling",
        "stiffeners.width",
        mark,
      );
      this.throat("The stiffeners' weld throat", stiffeners.weld, "stiffeners.weld", mark);
    }
    if (doubler) {
      const mark: Mark = { part: "doubler" };
      this.atLeast(
        "doubler",
        "The doubler's thickness",
        doubler.thickness,
        column.tw,
        "the web's, EN 1993-1-8 6.2.6.1",
        "doubler.thickness",
        mark,
      );
      this.atMost(
        "doubler",
        "The doubler's width",
        doubler.width,
        40 * epsilon(doubler.steel) * doubler.thickness,
        "40·ε·t",
        "doubler.width",
        mark,
      );
      this.atMost(
        "doubler",
        "The doubler's width",
        doubler.width,
        column.h - 2 * column.tf,
        "between the flanges",
        "doubler.width",
        mark,
      );
    }
  }

  /** For bolt pairs through the column's flange at `rows`. */
  columnFlange(
    { stiffeners, columnTop }: OnColumn,
    column: Rolled,
    beam: Rolled,
    bolts: Bolt & { gauge: number },
    rows: number[],
    pathOf: (row: number) => string,
  ): void {
    const all: Mark = { part: "bolts", rows };
    this.edge("The edge distance on the column's flange", (column.b - bolts.gauge) / 2, bolts, "bolts.gauge", all);
    this.clearance(
      "The distance from the bolts to the column's web",
      (bolts.gauge - column.tw) / 2,
      column.r,
      bolts,
      "bolts.gauge",
      all,
    );
    if (columnTop !== undefined)
      this.edge("The edge distance to the column's top", columnTop + rows[0], bolts, "columnTop", {
        part: "bolts",
        rows: [rows[0]],
      });
    if (!stiffeners) return;
    const levels = { top: [beam.tf / 2], bottom: [beam.h - beam.tf / 2], both: [beam.tf / 2, beam.h - beam.tf / 2] }[
      stiffeners.at
    ];
    for (const row of rows) {
      const distance = Math.min(...levels.map((level) => Math.abs(row - level))) - stiffeners.thickness / 2;
      this.clearance(
        `The distance from the row at ${mm(row)} to the stiffener`,
        distance,
        legOf(stiffeners.weld),
        bolts,
        pathOf(row),
        { part: "bolts", rows: [row] },
      );
    }
  }

  /** EN 1993-1-8 6.2.3(4): the moment resistance may not be limited by a weld. */
  weldGoverns(name: string, resistance: number, mark: Mark): void {
    if (this.isHot) return;
    const message = `The ${name} would limit the joint, at ${formatNumber(resistance / 1000, 3)} kN. A weld may not govern (EN 1993-1-8 6.2.3): enlarge its throat.`;
    this.breaks("weld-governs", message, mark.part === "web-weld" ? "welds.web" : "welds.flange", mark);
  }
}
