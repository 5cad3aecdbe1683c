/** Files that tests send, and ways to read those that come back. */
import { readPdf } from "../report/read-pdf";
import type { ApiClient } from "./api-client";
import { waitFor } from "./wait";

/** The propped beam of `models.ts`, as someone would type it into a workbook. */
export const beamSheets = ({ span = 6 }: { span?: number | string } = {}) =>
  Object.entries({
    Model: [
      ["Property", "Value"],
      ["plane", true],
    ],
    Nodes: [
      ["Node", "X [m]", "Z [m]"],
      ["A", 0, 0],
      ["B", span, 0],
    ],
    Members: [
      ["Member", "From", "To", "Section", "Material"],
      ["B1", "A", "B", "IPE 300", "S235"],
    ],
    Supports: [
      ["Node", "Type"],
      ["A", "fixed"],
      ["B", "pinned"],
    ],
    Loads: [
      ["Case", "Member", "Direction", "q [kN/m]"],
      ["G", "B1", "z", -20],
    ],
    Analyses: [
      ["Analysis", "Type", "Load"],
      ["forces", "static", "G"],
    ],
  }).map(([name, rows]) => ({ name, rows }));

export const pdfText = async (bytes: Uint8Array) => (await readPdf(bytes)).spaced.replace(/\s+/g, " ");

export async function fetchFile({ url, token }: ApiClient, path: string) {
  const response = await fetch(`${url}/api/v1${path}`, { headers: { authorization: `Bearer ${token}` } });
  return { status: response.status, headers: response.headers, bytes: Buffer.from(await response.arrayBuffer()) };
}

export const endOfReport = (api: ApiClient, runId: string, id: string) =>
  waitFor("the report to end", async () => {
    const { body } = await api.get(`/runs/${runId}/reports/${id}`);
    return body.finishedAt !== null && body;
  });

export async function reported(api: ApiClient, runId: string, options: object = {}) {
  const { status, body } = await api.post(`/runs/${runId}/reports`, options);
  if (status !== 201) throw new Error(JSON.stringify(body));
  return endOfReport(api, runId, body.id);
}
