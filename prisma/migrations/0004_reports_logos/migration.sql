CREATE TABLE "Report" (
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "options" JSONB NOT NULL,
    "status" "RunStatus" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "progressMessage" TEXT NOT NULL DEFAULT '',
    "error" TEXT,
    "approvedIn" UUID,
    "size" INTEGER,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "lease" UUID,
    "heartbeatAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),
    CONSTRAINT "Report_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Report_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Report_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE INDEX "Report_runId_id_idx" ON "Report" ("runId", "id");
CREATE INDEX "Report_status_idx" ON "Report" ("status");

CREATE TABLE "ReportFile" (
    "reportId" UUID NOT NULL,
    "pdf" BYTEA NOT NULL,
    CONSTRAINT "ReportFile_pkey" PRIMARY KEY ("reportId"),
    CONSTRAINT "ReportFile_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "Report" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "TeamLogo" (
    "teamId" UUID NOT NULL,
    "mediaType" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    CONSTRAINT "TeamLogo_pkey" PRIMARY KEY ("teamId"),
    CONSTRAINT "TeamLogo_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
