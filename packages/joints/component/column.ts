/** The column's share of a beam-to-column joint: its panel, its web and its flange. */
import type { OnColumn, Plate, Rolled } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { EN, giveMember } from "./basis";
import type { Component } from "./design";
import { markRows } from "./side";
import type { Limit, Side } from "./side";
import { tStub } from "./t-stub";
import { groupsOf, rowsText } from "./yield-lines";
import type { LineRow } from "./yield-lines";

export class Column {
  /** Needs the beam on `sheet`, and adds the column to it. */
  constructor(
    sheet: Sheet,
    private readonly joint: OnColumn,
    readonly member: Rolled,
    readonly beta: number,
  ) {
    const { doubler, stiffeners } = joint;
    giveMember(sheet, "c", member).given("ratio", { beta });
    const own = sheet.section("Column web", `${EN} 6.2.6.1`);
    const dc = own.find("length", "dc = hc - 2*(tfc + rc)");
    const web = member.r > 0 ? "Ac - 2*bc*tfc + (twc + 2*rc)*tfc" : "(hc - 2*tfc)*twc";
    if (doubler) own.given("length", { bs: doubler.width });
    const Avc = own.find("area", `Avc = ${web}${doubler ? " + bs*twc" : ""}`);
    const buttWelded = doubler?.sides === 2 ? 2 : 1.5;
    const filletWelded = member.steel.fy > 355.5e6 ? 1.3 : 1.4;
    const thickened = (symbol: string, by: number) =>
      doubler ? own.find("length", `${symbol} = ${by}*twc`, `${EN} 6.2.6.2, 6.2.6.3`) : member.tw;
    const tw_c = thickened("tw_c", buttWelded);
    const tw_t = thickened("tw_t", doubler?.weld === "butt" ? buttWelded : filletWelded);
    sheet.given("length", { dc, tw_c, tw_t }).given("area", { Avc });
    if (stiffeners)
      sheet
        .given("length", { bst: stiffeners.width, tst: stiffeners.thickness, ast: stiffeners.weld })
        .given("stress", { fyst: stiffeners.steel.fy });
  }

  isStiffened(level: "top" | "bottom"): boolean {
    return [level, "both"].includes(this.joint.stiffeners?.at ?? "");
  }

  /** As a limit on the flange force; none where β = 0. */
  panel(parent: Sheet): Component[] {
    if (this.beta === 0) return [];
    const sheet = parent.section("Web panel in shear", `${EN} 6.2.6.1`);
    const isFramed = this.joint.stiffeners?.at === "both";
    sheet.find("force", "Vwp_Rd = 0.9*fyc*Avc/(sqrt(3)*gammaM0)");
    if (isFramed) {
      sheet.find("moment", "Mpl_fc = bc*tfc^2*fyc/(4*gammaM0)");
      sheet.find("moment", "Mpl_st = 2*bst*tst^2*fyst/(4*gammaM0)");
      sheet.find("force", "Vwp_add = min(4*Mpl_fc, 2*Mpl_fc + 2*Mpl_st)/(hb - tfb)");
    }
    const resistance = sheet.find("force", `Fwp_Rd = ${isFramed ? "(Vwp_Rd + Vwp_add)" : "Vwp_Rd"}/beta`);
    return [{ name: "web panel in shear", mark: { part: "column-panel" }, resistance }];
  }

  /** The width `bearing` spread through the column's flange; it stops at the column's end. */
  spread(sheet: Sheet, symbol: string, bearing: string, level: "top" | "bottom"): number {
    const { columnTop } = this.joint;
    if (level === "bottom" || columnTop === undefined)
      return sheet.find("length", `${symbol} = ${bearing} + 5*(tfc + rc)`);
    sheet.given("length", { etop: columnTop }).find("length", `b0 = ${bearing}`);
    return sheet.find("length", `${symbol} = b0/2 + 2.5*(tfc + rc) + min(b0/2 + 2.5*(tfc + rc), etop + tfb/2)`);
  }

  /** `width` is beff,c, or undefined where a stiffener makes the web rigid. */
  compression(parent: Sheet, side: Side, bearing: string): { component: Component; width?: number } {
    const sheet = parent.section("Column web in compression", `${EN} 6.2.6.2`);
    const width = this.spread(sheet, "beff_c", bearing, side.compression);
    this.omega(sheet, "beff_c", "tw_c");
    sheet.given("stress", { E: sheet.read("stress", "E") * sheet.read("ratio", "softening") });
    const slenderness = sheet.find("ratio", "lambdap = 0.932*sqrt(beff_c*dc*fyc/(E*tw_c^2))");
    if (slenderness > 0.72) sheet.find("ratio", "rho = (lambdap - 0.2)/lambdap^2");
    else sheet.state("ratio", "rho", 1, "the web does not buckle");
    if (this.joint.columnStress === undefined) sheet.state("ratio", "kwc", 1, "no stress in the column is given");
    else sheet.given("stress", { sigma: this.joint.columnStress }).find("ratio", "kwc = min(1, 1.7 - sigma/fyc)");
    const resistance = sheet.find("force", "Fc_wc_Rd = omega*kwc*beff_c*tw_c*fyc*min(1/gammaM0, rho/gammaM1)");
    const web: Component = {
      name: "column web in compression",
      mark: { part: "column-web", level: side.compression },
      resistance,
    };
    return this.isStiffened(side.compression)
      ? { component: this.stiffened(sheet, web, "compression") }
      : { component: web, width };
  }

  /** Over the width that `sheet` holds as `width`. */
  webInTension(sheet: Sheet, width: string): number {
    this.omega(sheet, width, "tw_t");
    return sheet.find("force", `Ft_wc_Rd = omega*${width}*tw_t*fyc/gammaM0`, `${EN} 6.2.6.3`);
  }

  /** A stiffener is checked for the whole flange force, but never makes the web weaker than it was. */
  stiffened<Web extends Component>(sheet: Sheet, web: Web, action: "tension" | "compression"): Web {
    const own = sheet.find("force", "Fst_Rd = 2*bst*tst*fyst/gammaM0", "EN 1993-1-1 6.2.3, 6.2.4");
    return own > web.resistance
      ? { ...web, name: `stiffener in ${action}`, mark: { part: "stiffener", level: web.mark.level }, resistance: own }
      : web;
  }

  /** The limits that the flange and the web put on bolt rows at `depths`, and each row's k3 and k4. Needs `w`. */
  boltedTension(
    parent: Sheet,
    side: Side,
    depths: number[],
    stub: { method: 1 | 2; backing?: Plate; otherEdge: number },
  ) {
    const sheet = parent.section("Column flange", `${EN} tables 6.4, 6.5`);
    sheet.find("length", "m = (w - twc)/2 - 0.8*rc", `${EN} figure 6.8`);
    sheet.find("length", "e = (bc - w)/2", `${EN} figure 6.8`);
    sheet.given("length", { ep: stub.otherEdge }).find("length", "emin = min(e, ep)", `${EN} figure 6.8`);
    const runs = this.runsOf(sheet, side, depths);
    const beside = runs.flat().flatMap(({ index, m2 }) => (m2 === undefined ? [] : index));
    const { groups, shortest } = groupsOf(sheet, runs);
    const flange = { thickness: this.member.tf, steel: this.member.steel };

    const limits: Limit[] = [];
    const webBeside: Limit[] = [];
    for (const { first, last, sheet: group } of groups) {
      const on = (part: "column-flange" | "column-web") => ({
        first,
        last,
        mark: markRows(part, side, depths.slice(first, last + 1)),
      });
      const bending = tStub(group, { ...stub, flange, bolts: 2 * (last - first + 1) });
      limits.push({ name: `column flange, ${rowsText(first, last)}`, ...on("column-flange"), ...bending });
      const web = {
        name: `column web in tension, ${rowsText(first, last)}`,
        ...on("column-web"),
        resistance: this.webInTension(group, "leff_1"),
      };
      if (first === last && beside.includes(first)) webBeside.push(web);
      else if (!beside.includes(first)) limits.push(web);
    }
    if (webBeside.length) {
      const strongest = webBeside.reduce((a, b) => (b.resistance > a.resistance ? b : a));
      limits.push(
        this.stiffened(sheet, { ...strongest, first: beside[0], last: beside[beside.length - 1] }, "tension"),
      );
    }

    const springs = (row: Sheet, index: number) => {
      row.given("length", { leff_c: shortest.get(index) ?? NaN, mc: sheet.read("length", "m") });
      row.find("length", "k3 = 0.7*leff_c*tw_t/dc");
      row.find("length", "k4 = 0.9*leff_c*tfc^3/mc^3");
      return ["k3", "k4"];
    };
    return { limits, springs };
  }

  /** k1 and k2, where they are finite. Needs `z`. */
  springs(sheet: Sheet, compressionWidth: number | undefined, k2Factor = 0.7): string[] {
    const hasPanel = this.beta > 0 && !this.joint.stiffeners?.diagonal;
    if (hasPanel) sheet.find("length", "k1 = 0.38*Avc/(beta*z)");
    if (compressionWidth !== undefined)
      sheet.given("length", { beff_c: compressionWidth }).find("length", `k2 = ${k2Factor}*beff_c*tw_c/dc`);
    return [...(hasPanel ? ["k1"] : []), ...(compressionWidth === undefined ? [] : ["k2"])];
  }

  private runsOf(sheet: Sheet, side: Side, depths: number[]): LineRow[][] {
    const { columnTop, stiffeners } = this.joint;
    const isAtEnd = side.tension === "top" && columnTop !== undefined;
    const rows = depths.map((depth, index): LineRow => ({ index, depth, e1: isAtEnd ? columnTop + depth : undefined }));
    if (!stiffeners || !this.isStiffened(side.tension)) return [rows];
    const level = sheet.read("length", "tfb") / 2;
    const beside = (row: LineRow) => ({
      ...row,
      m2: Math.abs(row.depth - level) - stiffeners.thickness / 2 - 0.8 * Math.SQRT2 * stiffeners.weld,
    });
    const inner = rows.filter(({ depth }) => depth > level).map((row) => ({ ...row, e1: undefined }));
    return [
      rows.filter(({ depth }) => depth < level).map(beside),
      inner.map((row, place) => (place === 0 ? beside(row) : row)),
    ];
  }

  private omega(sheet: Sheet, width: string, thickness: string): void {
    const clause = `${EN} table 6.3`;
    if (this.beta <= 0.5) return void sheet.state("ratio", "omega", 1, "β is at most 0.5", clause);
    const reduction = (factor: number) => `1/sqrt(1 + ${factor}*(${width}*${thickness}/Avc)^2)`;
    if (this.beta === 1) return void sheet.find("ratio", `omega = ${reduction(1.3)}`, clause);
    sheet.find("ratio", `omega1 = ${reduction(1.3)}`, clause);
    if (this.beta < 1) return void sheet.find("ratio", "omega = omega1 + 2*(1 - beta)*(1 - omega1)", clause);
    sheet.find("ratio", `omega2 = ${reduction(5.2)}`, clause);
    sheet.find("ratio", "omega = omega1 + (beta - 1)*(omega2 - omega1)", clause);
  }
}
