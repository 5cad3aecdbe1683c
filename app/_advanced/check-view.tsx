import type { FireCheckResult } from "@fixity/engine";
import { useMemo } from "react";
import { ChecksStage } from "../_checks/checks-stage";
import type { ViewProps } from "../_results/analysis-stage";
import { Facts } from "../_ui/facts";
import { fireChecksTable } from "@/packages/views/fire/fire-checks";
import { simpleMethodFacts } from "@/packages/views/fire/fire-checks";
import { criticalFacts } from "@/packages/views/fire/fire-checks";

export function CheckView(props: ViewProps<FireCheckResult>) {
  const { result } = props;
  const tables = useMemo(() => [fireChecksTable(result)], [result]);
  return (
    <ChecksStage
      {...props}
      tables={tables}
      factsOf={criticalFacts}
      title="Utilisation in fire"
      members={result.members}
      first={result.first.member}
    >
      <Facts {...simpleMethodFacts(result)} />
    </ChecksStage>
  );
}
