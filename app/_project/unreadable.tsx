import { formatFault, type Fault } from "@fixity/model";
import { FileWarning } from "lucide-react";
import { Placeholder } from "../_ui/states";

/** A revision that was valid when saved, but is not for this version's checks. */
export function Unreadable({ revision, faults }: { revision: number; faults: Fault[] }) {
  return (
    <Placeholder icon={FileWarning} title={`Revision ${revision} cannot be drawn by this version`}>
      {formatFault(faults[0])}. The model and its results can still be downloaded.
    </Placeholder>
  );
}
