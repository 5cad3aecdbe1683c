import type { AnalysisResult } from "@fixity/engine";
import dynamic from "next/dynamic";
import { Loading } from "../_ui/states";
import type { ViewProps } from "./analysis-stage";
import { BucklingView } from "./buckling/buckling-view";
import { IsolatedView } from "./buckling/isolated-view";
import { EnvelopeView } from "./envelope/envelope-view";
import { FailedView } from "./failed-view";
import { ComparisonView } from "./joints/comparison-view";
import { StaticView } from "./static/static-view";

// The charting library is large, and only these views need it.
const loading = () => <Loading what="the charts" />;
const FireView = dynamic(() => import("./fire/fire-view").then((module) => module.FireView), { loading });
const CollapseView = dynamic(() => import("../_advanced/collapse-view").then((module) => module.CollapseView), {
  loading,
});
const ResistanceView = dynamic(() => import("../_advanced/resistance-view").then((module) => module.ResistanceView), {
  loading,
});
const CheckView = dynamic(() => import("../_advanced/check-view").then((module) => module.CheckView), { loading });
const ChecksView = dynamic(() => import("../_checks/checks-view").then((module) => module.ChecksView), { loading });
const SeismicView = dynamic(() => import("../_seismic/seismic-view").then((module) => module.SeismicView), { loading });
const SizingView = dynamic(() => import("../_sizing/sizing-view").then((module) => module.SizingView), { loading });
const StudyView = dynamic(() => import("../_study/study-view").then((module) => module.StudyView), { loading });
const WallView = dynamic(() => import("../_walls/wall-view").then((module) => module.WallView), { loading });
const CyclesView = dynamic(() => import("../_pushover/cycles-view").then((module) => module.CyclesView), { loading });
const JointView = dynamic(() => import("./joints/joint-views").then((module) => module.JointView), { loading });
const InvalidView = dynamic(() => import("./joints/joint-views").then((module) => module.InvalidView), { loading });
const SuggestView = dynamic(() => import("./joints/joint-views").then((module) => module.SuggestView), { loading });
const FitView = dynamic(() => import("./joints/joint-views").then((module) => module.FitView), { loading });

export function AnalysisView({ result, ...rest }: ViewProps<AnalysisResult>) {
  if (result.status === "failed" && result.error.issues) return <InvalidView result={result} {...rest} />;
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
    case "collapse":
      return <CollapseView result={result} {...rest} />;
    case "fire-resistance":
    case "fire-protection":
      return <ResistanceView result={result} {...rest} />;
    case "fire-check":
      return <CheckView result={result} {...rest} />;
    case "envelope":
      return <EnvelopeView result={result} {...rest} />;
    case "checks":
      return <ChecksView result={result} {...rest} />;
    case "modal":
    case "spectrum":
      return <SeismicView result={result} {...rest} />;
    case "sizing":
      return <SizingView result={result} {...rest} />;
    case "study":
      return <StudyView result={result} {...rest} />;
    case "wall":
      return <WallView result={result} {...rest} />;
    case "wall-cycles":
      return <CyclesView result={result} {...rest} />;
    case "joint":
      return <JointView result={result} {...rest} />;
    case "joint-suggest":
      return <SuggestView result={result} {...rest} />;
    case "joint-fit":
      return <FitView result={result} {...rest} />;
    case "joint-comparison":
      return <ComparisonView result={result} {...rest} />;
  }
}
