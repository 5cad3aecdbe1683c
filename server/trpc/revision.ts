import { z } from "zod";
import { baseRevision, modelText, revisionMessage, revisionNumber } from "../inputs";
import { checkedModel } from "../services/checked-model";
import { getRevision, listRevisions, saveRevision } from "../services/revisions";
import { projectProcedure, router } from "./procedures";

export const revision = router({
  get: projectProcedure("read")
    .input(z.object({ revision: revisionNumber }))
    .query(({ ctx, input }) => getRevision(ctx.access, input.revision)),
  list: projectProcedure("read").query(({ ctx }) => listRevisions(ctx.access)),
  save: projectProcedure("edit")
    .input(z.object({ text: modelText, base: baseRevision, message: revisionMessage }))
    .mutation(({ ctx, input: { text, base, message } }) =>
      saveRevision(ctx.access, { model: checkedModel(text), base, message }),
    ),
});
