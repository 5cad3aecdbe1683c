import type { Account } from "../_lib/trpc";
import { Select } from "../_ui/field";

interface Props {
  teams: Account["teams"];
  teamId: string | undefined;
  onChange: (teamId: string) => void;
}

export const teamsOpenTo = (teams: Account["teams"]) => teams.filter(({ can }) => can.includes("create"));

/** Whose a new project will be. Shown only where there is a choice. */
export function TeamSelect({ teams, teamId, onChange }: Props) {
  const open = teamsOpenTo(teams);
  if (open.length < 2) return null;
  return (
    <Select label="Create in" value={teamId} onChange={(event) => onChange(event.target.value)}>
      {open.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  );
}
