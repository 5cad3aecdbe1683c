/** A wall between four nodes, on its whole backbone. */
import type { Model, WallPanel } from "@fixity/model";
import type { SymmetricMatrix } from "@fixity/numerics";
import { curvesOfPanel, lawOf, rackingTerms } from "../panels";
import type { Layout } from "../system/layout";
import { linearCurves, Spring } from "./spring";

export class FibrePanel {
  /** On the racking alone. */
  readonly spring: Spring;
  private readonly terms: [freedom: number, weight: number][];

  constructor(
    readonly panel: WallPanel,
    model: Model,
    private readonly layout: Layout,
  ) {
    const { stiffness, backbone } = lawOf(panel);
    this.spring = new Spring(-1, 0, 1, backbone ? curvesOfPanel(backbone) : linearCurves(stiffness));
    this.terms = rackingTerms(model, layout, panel);
  }

  /** Takes the wall's resistance at `x` off `residual`. */
  respond(x: Float64Array, damping: number, residual: Float64Array): void {
    const racking = this.terms.reduce((sum, [freedom, weight]) => sum + weight * x[freedom], 0);
    const shear = new Float64Array(1);
    this.spring.respond(Float64Array.of(racking), damping, shear);
    for (const [freedom, weight] of this.terms) residual[freedom] -= weight * shear[0];
  }

  addStiffness(shift: number, matrix: SymmetricMatrix): void {
    const { equationOf } = this.layout;
    const stiffness = this.spring.tangent + shift * this.spring.stiffness;
    const free = this.terms.filter(([freedom]) => equationOf[freedom] >= 0);
    free.forEach(([row, first], index) => {
      for (const [column, second] of free.slice(0, index + 1))
        matrix.add(equationOf[row], equationOf[column], stiffness * first * second);
    });
  }
}
