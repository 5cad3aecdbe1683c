import type { ChecksResult } from "@fixity/engine";
import { useMemo } from "react";
import { usePathGauges } from "../_advanced/use-gauges";
import type { ViewProps } from "../_results/analysis-stage";
import { loadsTable } from "@/packages/views/envelope-tables";
import { Facts } from "../_ui/facts";
import { ChecksStage } from "./checks-stage";
import { checksTable } from "@/packages/views/checks/checks-tables";
import { limitsTable } from "@/packages/views/checks/checks-tables";
import { checksFacts } from "@/packages/views/checks/checks-tables";

export function ChecksView(props: ViewProps<ChecksResult>) {
  const { result } = props;
  const { members } = result;
  const { movement } = usePathGauges(props.model);
  const tables = useMemo(
    () => [checksTable(result), limitsTable(result, movement), loadsTable(result)].filter(({ rows }) => rows.length),
    [result, movement],
  );
  const ids = Object.keys(members);
  const first = ids.find((id) => members[id].utilisation === result.utilisation) ?? ids[0];
  return (
    <ChecksStage
      {...props}
      {...{ members, tables, first }}
      title="Utilisation"
      factsOf={({ load }) => [["Under", load]]}
    >
      <Facts {...checksFacts(result)} />
    </ChecksStage>
  );
}
