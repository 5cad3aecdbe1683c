"use client";
import { LoaderCircle } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { messageOf } from "../_lib/errors";
import { trpc, type Account } from "../_lib/trpc";
import { useHydrated } from "../_lib/use-hydrated";
import { Notice } from "../_ui/notice";
import { CARD_CLASS, Section } from "../_ui/section";
import { TeamSelect } from "./team-select";

interface Props {
  examples: (Record<"id" | "name" | "description" | "text", string> & { picture: ReactNode })[];
  teams: Account["teams"];
}

export function ExampleCards({ examples, teams }: Props) {
  const router = useRouter();
  const isHydrated = useHydrated();
  const [teamId, setTeamId] = useState(teams.at(0)?.id);
  const create = trpc.project.create.useMutation({ onSuccess: ({ id }) => router.push(`/projects/${id}`) });
  const isBusy = create.isPending || create.isSuccess;
  return (
    <Section
      title="Examples"
      about="Opening one makes a project with a copy of it, ready to run."
      actions={<TeamSelect teams={teams} teamId={teamId} onChange={setTeamId} />}
    >
      <div className="mb-3 grid grid-cols-[repeat(auto-fill,minmax(200px,1fr))] gap-3">
        {examples.map(({ id, name, description, text, picture }) => (
          <button
            key={id}
            type="button"
            disabled={isBusy || !isHydrated}
            onClick={() => create.mutate({ name, text, teamId })}
            className={`${CARD_CLASS} relative flex flex-col text-left transition hover:border-edge hover:shadow-md`}
          >
            <span className="block w-full border-b bg-canvas">{picture}</span>
            <span className="px-3 pt-2.5 font-medium">{name}</span>
            <span className="px-3 pt-0.5 pb-3 text-xs text-muted">{description}</span>
            {isBusy && create.variables.name === name && (
              <LoaderCircle size={15} className="absolute top-2 right-2 animate-spin" />
            )}
          </button>
        ))}
      </div>
      {create.error && <Notice level="danger">{messageOf(create.error)}</Notice>}
    </Section>
  );
}
