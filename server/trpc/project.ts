import { z } from "zod";
import { authoriseNewProject } from "../access/policy";
import { modelText, projectName, reference } from "../inputs";
import { checkedModel } from "../services/checked-model";
import { createProject, getProject, listProjects } from "../services/projects";
import { projectProcedure, router, signedInProcedure } from "./procedures";

export const project = router({
  list: signedInProcedure.query(({ ctx }) => listProjects(ctx.caller)),
  create: signedInProcedure
    .input(z.object({ name: projectName, text: modelText, teamId: reference.optional() }))
    .mutation(async ({ ctx, input }) =>
      createProject(await authoriseNewProject(ctx.caller, input.teamId), input.name, checkedModel(input.text)),
    ),
  get: projectProcedure("read").query(({ ctx }) => getProject(ctx.access)),
});
