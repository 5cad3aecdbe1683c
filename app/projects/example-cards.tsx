"use client";
import { useMutation } from "@tanstack/react-query";
import { LoaderCircle } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { messageOf } from "../_lib/errors";
import { trpc, type Account } from "../_lib/trpc";
import { useHydrated } from "../_lib/use-hydrated";
import { Notice } from "../_ui/notice";
import { CARD_CLASS, Section } from "../_ui/section";
import { TeamSelect } from "./team-select";

// The models and their pictures come as a script that the browser keeps, and not with every visit's page.
const ExamplePicture = dynamic(() => import("./example-models").then((own) => own.ExamplePicture), { ssr: false });

interface Props {
  examples: Record<"id" | "name" | "description", string>[];
  teams: Account["teams"];
}

export function ExampleCards({ examples, teams }: Props) {
  const router = useRouter();
  const isHydrated = useHydrated();
  const [teamId, setTeamId] = useState(teams.at(0)?.id);
  const { client } = trpc.useUtils();
  const create = useMutation({
    async mutationFn({ id, name }: { id: string; name: string }) {
      const { exampleText } = await import("./example-models");
      return client.project.create.mutate({ name, text: exampleText(id), teamId });
    },
    onSuccess: ({ id }) => router.push(`/projects/${id}`),
  });
  const isBusy = create.isPending || create.isSuccess;
  return (
    <Section
      title="Examples"
      about="Opening one makes a project with a copy of it, ready to run."
      actions={<TeamSelect teams={teams} teamId={teamId} onChange={setTeamId} />}
    >
      <div className="mb-3 grid grid-cols-[repeat(auto-fill,minmax(200px,1fr))] gap-3">
        {examples.map(({ id, name, description }) => (
          <button
            key={id}
            type="button"
            disabled={isBusy || !isHydrated}
            onClick={() => create.mutate({ id, name })}
            className={`${CARD_CLASS} relative flex flex-col text-left transition hover:border-edge hover:shadow-md`}
          >
            <span className="box-content block aspect-[26/17] w-full border-b bg-canvas">
              <ExamplePicture id={id} />
            </span>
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
