import type { JointResult, StaticResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { CurveChart } from "../../_joints/report/curve-chart";
import type { ResultGauges } from "@/packages/views/gauges";
import { formatPercent } from "@/packages/views/numbers";
import { describeClass, placeName } from "@/packages/views/wording";
import { designerAt, useAddress } from "../../_project/address";
import { Facts } from "../../_ui/facts";
import { workingTraces } from "@/packages/views/joints/traces";

interface Props {
  use: JointResult;
  result: StaticResult;
  gauges: ResultGauges;
}

/** One use of a joint, on its curve for the sign that occurs. */
export function WorkingPoint({ use, result, gauges }: Props) {
  const { linkTo } = useAddress();
  const { moment, rotation, utilisation, shearUtilisation, beta, governing, freeRotation } = use;
  const place = placeName(use.place);
  const traces = workingTraces(use, result);
  const chart = traces && (
    <div className="-mx-3 flex h-52">
      <CurveChart title={`Working point at ${place}`} traces={traces} gauges={gauges} />
    </div>
  );
  return (
    <Facts
      title={`Joint ${use.joint} at ${place}${use.component === "ry" ? "" : `, ${use.component}`}`}
      picture={chart}
      facts={[
        ["Moment", gauges.moment.text(moment)],
        ["Rotation", gauges.rotation.text(rotation)],
        freeRotation !== undefined && ["Free rotation", gauges.rotation.text(freeRotation)],
        ["Secant", gauges.rotationalStiffness.text(use.secantStiffness)],
        utilisation !== null && ["Utilisation", formatPercent(utilisation)],
        shearUtilisation !== undefined && ["In shear", formatPercent(shearUtilisation)],
        use.class !== null && ["Class", describeClass(use.class)],
        beta !== undefined && ["β", formatNumber(beta, 3)],
        governing !== undefined && ["Governing", governing],
      ]}
      note={
        <a {...linkTo(designerAt(use.joint, place))} className="link">
          Open in the designer
        </a>
      }
    />
  );
}
