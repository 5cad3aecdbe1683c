import type { WallResult } from "@fixity/engine";
import { lookUp } from "@fixity/model";
import { useAddress } from "../_project/address";
import type { ViewProps } from "../_results/analysis-stage";
import { buttonClass } from "../_ui/button";
import { WallReport } from "./wall-report";

export function WallView({ model, result, modelWarnings }: ViewProps<WallResult>) {
  const { linkTo } = useAddress();
  const action = (
    <a {...linkTo({ tab: "walls", wall: result.wall })} className={buttonClass("plain", true)}>
      Open in the designer
    </a>
  );
  return (
    <WallReport
      {...{ model, result, modelWarnings, action }}
      wall={lookUp(model.walls, result.wall)}
      rows={result.methods}
      chosen={result.method}
      verdict={result.verdict}
    />
  );
}
