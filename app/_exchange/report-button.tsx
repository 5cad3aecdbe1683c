import { use } from "react";
import { Button } from "../_ui/button";
import { FileCommands, REPORT_COMMAND } from "./contexts";

/** The Export menu's command, beside the results that it reports. */
export function ReportButton() {
  const command = use(FileCommands).Export.find(({ title }) => title === REPORT_COMMAND);
  return (
    command && (
      <Button
        icon={command.icon}
        disabled={command.isDisabled}
        className="mb-2 w-full text-sm text-ink"
        onClick={command.run}
      >
        Report
      </Button>
    )
  );
}
