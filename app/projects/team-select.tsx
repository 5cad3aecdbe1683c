import type { Account } from "../_lib/trpc";
import { Select } from "../_ui/field";

interface Props {
  teams: Account["teams"];
  teamId: string | undefined;
  onChange: (teamId: string) => void;
}

/** Whose a new project will be. Shown only where there is a choice. */
export function TeamSelect({ teams, teamId, onChange }: Props) {
  if (teams.length < 2) return null;
  return (
    <Select label="Create in" value={teamId} onChange={(event) => onChange(event.target.value)}>
      {teams.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  );
}
