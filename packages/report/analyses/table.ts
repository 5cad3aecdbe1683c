/** For each type of analysis: its section of the report, its account, and the names that its tables can have. */
import type { AnalysisResult, FinishedResult } from "@fixity/engine";
import { panelTables } from "@/packages/views/walls/panel-tables";
import type { ReportSection } from "../options";
import type { Subject } from "../subject";
import { listing } from "../tables/listing";
import type { Account, Source } from "./account";
import { bucklingAccount, fireBucklingAccount, isolatedAccount } from "./buckling";
import { checksAccount, fireCheckAccount } from "./checks";
import { failedAccount } from "./failed";
import { jointAccount } from "./joint";
import { comparisonAccount, fitAccount, suggestAccount } from "./joint-tools";
import { collapseAccount, protectionAccount, resistanceAccount } from "./path";
import { seismicAccount } from "./seismic";
import { sizingAccount } from "./sizing";
import { envelopeAccount, staticAccount } from "./static";
import { studyAccount } from "./study";
import { wallAccount } from "./wall";
import { cyclesAccount } from "./wall-cycles";

export type AnalysisType = FinishedResult["type"];
type Entry<Result> = [section: ReportSection, account: (source: Source<Result>) => Account, tables: string];

const PATH = "summary order-of-yielding members joints path";
const FIRE = `${PATH} heated-members deflection-limits`;
const RESPONSE = "forces displacements reactions forces-with-gravity reactions-with-gravity";
const BENDING = "rows-in-hogging components-in-hogging rows-in-sagging components-in-sagging";
const BY_MEMBER = "my-max my-min deflection my-max-earthquake my-min-earthquake";

const ENTRIES: { [Type in AnalysisType]: Entry<Extract<FinishedResult, { type: Type }>> } = {
  static: ["frame", staticAccount, "members end-forces displacements reactions joints stresses walls"],
  envelope: ["frame", envelopeAccount, "members reactions displacements combinations walls"],
  buckling: ["frame", bucklingAccount, "modes buckling-lengths"],
  "isolated-column": ["frame", isolatedAccount, "summary"],
  collapse: ["frame", collapseAccount, `${PATH} walls`],
  modal: ["earthquake", seismicAccount, "summary modes"],
  spectrum: ["earthquake", seismicAccount, `summary directions storeys modes ${RESPONSE} walls`],
  checks: ["checks", checksAccount, "summary by-section checks each-check deflections combinations walls working"],
  joint: ["joints", jointAccount, `summary ${BENDING} components-in-shear curve working`],
  "joint-suggest": ["joints", suggestAccount, "suggestions"],
  "joint-fit": ["joints", fitAccount, "summary points"],
  "joint-comparison": ["joints", comparisonAccount, `summary earthquake without-a-result storey-drifts ${BY_MEMBER}`],
  "fire-buckling": ["fire", fireBucklingAccount, "temperatures heated-members"],
  "fire-resistance": ["fire", resistanceAccount, FIRE],
  "fire-protection": ["fire", protectionAccount, `protection ${FIRE}`],
  "fire-check": ["fire", fireCheckAccount, "summary checks each-check working"],
  wall: ["walls", wallAccount, "summary methods checks deflection screws events connections screw-slips curve working"],
  "wall-cycles": ["walls", cyclesAccount, "idealised-curves four-point-backbone cycles"],
  sizing: ["studies", sizingAccount, "designs sections joints costs warnings-of-the-proposal"],
  study: ["studies", studyAccount, "points warnings"],
};

export const ANALYSIS_TYPES = Object.keys(ENTRIES);
export const sectionOf = ({ type }: AnalysisResult) => ENTRIES[type as AnalysisType][0];
export const tableNamesOf = (type: AnalysisType) => ENTRIES[type][2].split(" ");

/** It has no table without rows, and no working without steps. */
export function accountOf({ model, result: { analyses } }: Subject, id: string, isFull: boolean): Account {
  const result = analyses[id];
  const make = (result.status === "ok" ? ENTRIES[result.type][1] : failedAccount) as Entry<AnalysisResult>[1];
  const { listings, workings, ...account } = make({ model, result, asked: model.analyses.get(id), isFull });
  const walls = panelTables(model, result).map((table) => listing(table, "first"));
  return {
    ...account,
    listings: [...listings, ...walls].filter(({ table }) => table.rows.length > 0),
    workings: workings?.filter(({ steps }) => steps.length > 0),
  };
}
