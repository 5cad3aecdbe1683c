import { account } from "./account";
import { router } from "./procedures";
import { project } from "./project";
import { revision } from "./revision";
import { run } from "./run";
import { team } from "./team";

export const appRouter = router({ account, team, project, revision, run });

export type AppRouter = typeof appRouter;
