import { LoaderCircle, Play } from "lucide-react";
import Link from "next/link";
import { isActive, type Account, type Project } from "../_lib/trpc";
import { NAV_CLASS, TopBar } from "../_shell/top-bar";
import { Button } from "../_ui/button";
import { useAddress } from "./address";
import { Downloads } from "./downloads";

export const TABS = [
  { id: "model", text: "Model" },
  { id: "joints", text: "Joints" },
  { id: "json", text: "JSON" },
  { id: "results", text: "Results" },
  { id: "history", text: "History" },
] as const;

interface Props {
  account: Account;
  project: Project;
  tab: (typeof TABS)[number]["id"];
  /** The one that Run would run. */
  revision: number;
  hasDraft: boolean;
  isStarting: boolean;
  onRun: () => void;
}

export function ProjectBar({ account, project, tab, revision, hasDraft, isStarting, onRun }: Props) {
  const { address, linkTo } = useAddress();
  const runId = tab === "results" ? address.run : project.lastRun?.id;
  return (
    <TopBar account={account}>
      <div className="flex min-w-20 flex-1 items-center gap-2">
        <Link href="/projects" className="text-muted hover:text-ink max-md:hidden">
          Projects
        </Link>
        <span aria-hidden className="text-ghost max-md:hidden">
          /
        </span>
        <h1 title={`${project.name} · ${project.team.name}`} className="truncate font-semibold">
          {project.name}
        </h1>
      </div>
      <nav aria-label="Project" className="flex max-sm:order-last max-sm:w-full">
        {TABS.map(({ id, text }) => (
          <a
            key={id}
            {...linkTo({ tab: id, revision: undefined })}
            aria-current={id === tab ? "page" : undefined}
            className={NAV_CLASS}
          >
            {text}
            {id === "json" && hasDraft && (
              <span className="rounded bg-caution/15 px-1 text-xs text-caution">unsaved</span>
            )}
            {id === "results" && isActive(project.lastRun) && <LoaderCircle size={12} className="animate-spin" />}
          </a>
        ))}
      </nav>
      <div className="flex flex-1 items-center justify-end gap-2">
        <Button
          look={hasDraft ? "plain" : "primary"}
          icon={Play}
          busy={isStarting}
          title={hasDraft ? "Runs the saved revision, without your unsaved edits" : undefined}
          onClick={onRun}
        >
          Run revision {revision}
        </Button>
        <Downloads project={project} revision={revision} runId={runId} followsRun={tab === "results"} />
      </div>
    </TopBar>
  );
}
