import { useRouter } from "next/navigation";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useClient, type Account } from "../_lib/trpc";
import { INPUT_CLASS } from "../_ui/field";
import { TeamSelect, teamsOpenTo } from "../projects/team-select";
import { ImportForm } from "./import-form";
import { useReading } from "./use-reading";

interface Props {
  teams: Account["teams"];
  file: File;
  onClose: () => void;
}

export function ImportNewProject({ teams, file, onClose }: Props) {
  const router = useRouter();
  const client = useClient().exchange;
  const [teamId, setTeamId] = useState(teamsOpenTo(teams).at(0)?.id);
  const [typedName, setTypedName] = useState<string>();
  const reading = useReading(file, null, (upload) => client.previewProject.mutate({ ...upload, teamId }));
  const name = typedName ?? reading.query.data?.name ?? "";
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: async () =>
      client.importProject.mutate({ ...(await reading.upload()), teamId, name, consent: reading.consent }),
    onSuccess: ({ id }) => router.push(`/projects/${id}`),
  });
  const fields = (
    <>
      <input
        aria-label="Project name"
        placeholder="Project name"
        required
        maxLength={200}
        value={name}
        onChange={({ target }) => setTypedName(target.value)}
        className={`${INPUT_CLASS} w-60`}
      />
      <TeamSelect teams={teams} teamId={teamId} onChange={setTeamId} />
    </>
  );
  return (
    <ImportForm {...{ reading, fields, onClose }} saving={{ save: mutate, isBusy: isPending || isSuccess, error }} />
  );
}
