import dynamic from "next/dynamic";
import type { Project } from "../_lib/trpc";
import { go, useAddress } from "../_project/address";
import { Choices, Toolbar } from "../_ui/choices";
import { Loading } from "../_ui/states";
import { Timeline } from "./timeline";

const loading = () => <Loading what="the history" />;
const CompareView = dynamic(() => import("./compare-view").then((module) => module.CompareView), { loading });
const TrendsView = dynamic(() => import("./trends-view").then((module) => module.TrendsView), { loading });

const VIEWS = [
  { id: "timeline", text: "Timeline", View: Timeline },
  { id: "compare", text: "Compare", View: CompareView },
  { id: "trends", text: "Trends", View: TrendsView },
];

export function HistoryTab({ project }: { project: Project }) {
  const { address } = useAddress();
  const { id, View } = VIEWS.find((view) => view.id === address.history) ?? VIEWS[0];
  return (
    <>
      <Toolbar>
        <Choices label="History" choices={VIEWS} chosen={id} onChoose={(history) => go({ history })} />
      </Toolbar>
      <View project={project} />
    </>
  );
}
