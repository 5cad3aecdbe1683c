import type { AnalysisResult } from "@fixity/engine";
import dynamic from "next/dynamic";
import { Loading } from "../_ui/states";
import type { ViewProps } from "./analysis-stage";
import { BucklingView } from "./buckling/buckling-view";
import { IsolatedView } from "./buckling/isolated-view";
import { FailedView } from "./failed-view";
import { StaticView } from "./static/static-view";

// The charting library is large, and only this view needs it.
const FireView = dynamic(() => import("./fire/fire-view").then((module) => module.FireView), {
  loading: () => <Loading what="the charts" />,
});

export function AnalysisView({ result, ...rest }: ViewProps<AnalysisResult>) {
  if (result.status === "failed") return <FailedView result={result} {...rest} />;
  switch (result.type) {
    case "static":
      return <StaticView result={result} {...rest} />;
    case "buckling":
      return <BucklingView result={result} {...rest} />;
    case "isolated-column":
      return <IsolatedView result={result} {...rest} />;
    case "fire-buckling":
      return <FireView result={result} {...rest} />;
  }
}
