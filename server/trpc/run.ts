import type { ResultDocument } from "@fixity/engine";
import { z } from "zod";
import { revisionNumber } from "../inputs";
import { cancelRun, getResultJson, getRun, listRuns, startRun } from "../services/runs";
import { projectProcedure, router, runProcedure } from "./procedures";

export const run = router({
  start: projectProcedure("run")
    .input(z.object({ revision: revisionNumber }))
    .mutation(({ ctx, input }) => startRun(ctx.access, input.revision)),
  list: projectProcedure("read").query(({ ctx }) => listRuns(ctx.access)),
  get: runProcedure("read").query(({ ctx }) => getRun(ctx.access)),
  result: runProcedure("read").query(async ({ ctx }) => JSON.parse(await getResultJson(ctx.access)) as ResultDocument),
  cancel: runProcedure("run").mutation(({ ctx }) => cancelRun(ctx.access)),
});
