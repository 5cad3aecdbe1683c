CREATE TABLE "StudyPoint" (
    "runId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "outcome" TEXT,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "lease" UUID,
    "heartbeatAt" TIMESTAMPTZ(3),
    CONSTRAINT "StudyPoint_pkey" PRIMARY KEY ("runId", "number"),
    CONSTRAINT "StudyPoint_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
