ALTER TABLE "User" ADD COLUMN "isOperator" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "Run"
    ADD COLUMN "solveKey" TEXT,
    ADD COLUMN "reusedFromId" UUID,
    ADD COLUMN "pointSeconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    ADD CONSTRAINT "Run_reusedFromId_fkey" FOREIGN KEY ("reusedFromId") REFERENCES "Run" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE INDEX "Run_solveKey_idx" ON "Run" ("solveKey");
CREATE INDEX "Run_finishedAt_idx" ON "Run" ("finishedAt");

-- Postgres reads a range of a value without the rest only if it has not packed the value itself.
ALTER TABLE "RunResult" ADD COLUMN "outline" TEXT, ALTER COLUMN "gzip" SET STORAGE EXTERNAL;

CREATE TABLE "RateCount" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,
    CONSTRAINT "RateCount_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Worker" (
    "id" UUID NOT NULL,
    "host" TEXT NOT NULL,
    "engine" TEXT NOT NULL,
    "slots" INTEGER NOT NULL,
    "busy" INTEGER NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);
