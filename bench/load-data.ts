/** The load test's database, grown from one account, project and run that the service itself has made. */
import type { Cluster } from "../tests/support/cluster";

export const SIZE = { teams: 500, teamSize: 4, projects: 10_000, revisionsEach: 3, runsEach: 10 };
/** The teams that sign in. They hold half of all the projects, 100 each. */
export const BUSY_TEAMS = 50;

export const addressOf = (user: number) => `user${user}@example.com`;

// Triggers would only ring for nobody. A project's first run holds its result, and the others reuse it.
const GROW = `
  SET session_replication_role = replica;
  CREATE TEMP TABLE seed AS SELECT "passwordHash", text, hash, summary, figures, engine, gzip, outline
    FROM "User", "Revision", "Run", "RunResult";
  CREATE TEMP TABLE teams AS SELECT n, uuidv7() AS id FROM generate_series(0, ${SIZE.teams - 1}) n;
  CREATE TEMP TABLE users AS SELECT n, uuidv7() AS id FROM generate_series(0, ${SIZE.teams * SIZE.teamSize - 1}) n;
  CREATE TEMP TABLE projects AS
    SELECT p.n, uuidv7() AS id, teams.id AS team, users.id AS author, uuidv7() AS run,
           now() - (p.n + 1) * interval '1 hour' AS at
    FROM generate_series(0, ${SIZE.projects - 1}) p(n)
    JOIN teams ON teams.n = CASE p.n % 2 WHEN 0 THEN p.n / 2 % ${BUSY_TEAMS}
                                         ELSE ${BUSY_TEAMS} + p.n / 2 % ${SIZE.teams - BUSY_TEAMS} END
    JOIN users ON users.n = teams.n * ${SIZE.teamSize};

  INSERT INTO "Team" (id, name) SELECT id, 'Office ' || n FROM teams;
  INSERT INTO "User" (id, email, name, "passwordHash")
    SELECT id, 'user' || n || '@example.com', 'User ' || n, "passwordHash" FROM users, seed;
  INSERT INTO "Membership" ("teamId", "userId", role)
    SELECT teams.id, users.id, 'engineer' FROM users JOIN teams ON teams.n = users.n / ${SIZE.teamSize};
  INSERT INTO "Project" (id, "teamId", name, "latestRevision", "lastRunId", "updatedAt")
    SELECT id, team, 'Project ' || n, ${SIZE.revisionsEach}, run, at FROM projects;
  INSERT INTO "Revision" ("projectId", number, text, hash, message, "authorId")
    SELECT id, number, text, hash, '', author FROM projects, seed, generate_series(1, ${SIZE.revisionsEach}) number;
  INSERT INTO "Run" (id, "projectId", "revisionNumber", "authorId", status, progress, summary, figures, engine,
                     "solveKey", "reusedFromId", "finishedAt")
    SELECT CASE k WHEN 0 THEN run ELSE uuidv7() END, id, ${SIZE.revisionsEach} - k % ${SIZE.revisionsEach}, author,
           'done', 1, summary, figures, engine, CASE k WHEN 0 THEN md5(id::text) END, CASE WHEN k > 0 THEN run END, at
    FROM projects, seed, generate_series(0, ${SIZE.runsEach - 1}) k;
  INSERT INTO "RunResult" ("runId", gzip, outline) SELECT run, gzip, outline FROM projects, seed;
  INSERT INTO "AuditEntry" (id, "teamId", "projectId", "actorId", action, text)
    SELECT uuidv7(), team, id, author, 'run.started', 'ran revision 1' FROM projects, generate_series(1, ${SIZE.runsEach});`;

export async function growDatabase(cluster: Cluster): Promise<void> {
  await cluster.sql(GROW);
  await cluster.sql("VACUUM ANALYZE");
  await cluster.sql("CHECKPOINT");
}
