import { z } from "zod";
import * as rules from "../access/rules";
import { reference } from "../inputs";
import { byId, id, named, time } from "../schemas/common";
import * as schemas from "../schemas/report";
import { describeCover, getReport, getReportFile, listReports, startReport } from "../services/reports";
import { feed, file, mutation, query } from "./operation";

export const report = {
  start: mutation({
    summary: "Ask for a finished run's calculation report",
    route: "POST /runs/{runId}/reports",
    status: 201,
    rule: rules.run("read"),
    input: schemas.reportOptions.shape,
    output: z.object({ id }),
    handle: startReport,
  }),
  cover: query({
    summary: "What the cover of a new report would show",
    rule: rules.runView,
    output: z.object({ approval: z.object({ by: named, at: time }).nullable(), hasLogo: z.boolean() }),
    handle: describeCover,
  }),
  list: feed({
    summary: "A run's reports",
    route: "GET /runs/{runId}/reports",
    rule: rules.runView,
    item: schemas.report,
    key: byId,
    read: listReports,
  }),
  get: query({
    summary: "A report, and how far it has come",
    route: "GET /runs/{runId}/reports/{reportId}",
    rule: rules.runView,
    input: { reportId: reference },
    output: schemas.report,
    handle: getReport,
  }),
  file: file({
    summary: "Download a report that is done",
    route: "GET /runs/{runId}/reports/{reportId}/file",
    rule: rules.runView,
    mediaTypes: ["application/pdf"],
    input: { reportId: reference },
    make: getReportFile,
  }),
};
