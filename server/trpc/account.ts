import { z } from "zod";
import { email, password, personName, token } from "../inputs";
import { describeAccount, setPassword, signUp } from "../services/accounts";
import { publicProcedure, router, signedInProcedure } from "./procedures";

export const account = router({
  signUp: publicProcedure
    .input(z.object({ name: personName, email, password, invitation: token.optional() }))
    .mutation(({ input }) => signUp(input)),
  setPassword: publicProcedure.input(z.object({ token, password })).mutation(({ input }) => setPassword(input)),
  me: signedInProcedure.query(({ ctx }) => describeAccount(ctx.caller)),
});
