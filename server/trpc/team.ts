import { z } from "zod";
import { token } from "../inputs";
import { describeInvitation, invite, joinTeam } from "../services/invitations";
import { listMembers } from "../services/teams";
import { publicProcedure, router, signedInProcedure, teamProcedure } from "./procedures";

export const team = router({
  members: teamProcedure("read").query(({ ctx }) => listMembers(ctx.access)),
  invite: teamProcedure("invite").mutation(({ ctx }) => invite(ctx.access)),
  invitation: publicProcedure.input(z.object({ token })).query(({ input }) => describeInvitation(input.token)),
  join: signedInProcedure.input(z.object({ token })).mutation(({ ctx, input }) => joinTeam(ctx.caller, input.token)),
});
