import { account } from "./account";
import { comment } from "./comment";
import { exchange } from "./exchange";
import { inbox } from "./inbox";
import { library } from "./library";
import type { Operation } from "./operation";
import { operator } from "./operator";
import { project } from "./project";
import { report } from "./report";
import { review } from "./review";
import { revision } from "./revision";
import { run } from "./run";
import { device, token, twoStep } from "./security";
import { sharing } from "./sharing";
import { team } from "./team";

/** Everything that the service does for a caller. */
export const OPERATIONS = {
  ...{ account, device, twoStep, token, team, library, operator },
  ...{ project, sharing, revision, run, report, exchange, comment, review, inbox },
} satisfies Record<string, Record<string, Operation>>;

/** Each with its name, such as "team.invite". */
export const NAMED_OPERATIONS = Object.entries<Record<string, Operation>>(OPERATIONS).flatMap(([group, operations]) =>
  Object.entries(operations).map(([name, operation]) => ({ name: `${group}.${name}`, group, operation })),
);
