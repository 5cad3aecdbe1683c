import { parseModel, type Model } from "@fixity/model";
import type { Notice } from "./blocks";
import type { ReportInput } from "./options";

/** A run, with its model read. */
export interface Subject extends ReportInput {
  model: Model;
}

export const subjectOf = (input: ReportInput): Subject => ({ ...input, model: parseModel(input.document).model });

export const dayOf = (date: string) => /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? date;

export const revisionOf = ({ revision }: ReportInput) =>
  revision === undefined ? "No revision" : `Revision ${revision}`;

/** An approval of another engine's results is not an approval of these. */
export function approvalOf({ approval, result }: ReportInput): Notice & { word: string } {
  if (!approval) return { level: "caution", word: "Not reviewed", text: "No approval of this model is recorded." };
  const { outcome = "approved", by, date, engine, message } = approval;
  const [who, remark] = [`${by} on ${dayOf(date)}`, message ? ` “${message}”` : ""];
  if (outcome !== "approved")
    return { level: "danger", word: "Not approved", text: `Changes were requested by ${who}.${remark}` };
  if (engine === result.engine) return { level: "good", word: "Approved", text: `Approved by ${who}.${remark}` };
  const text = `These results of engine ${result.engine} are not reviewed. Those of engine ${engine} were approved by ${who}.`;
  return { level: "caution", word: "Not reviewed", text: text + remark };
}
