ALTER TYPE "Role" ADD VALUE 'admin' BEFORE 'engineer';
ALTER TYPE "Role" ADD VALUE 'reviewer';
ALTER TYPE "Role" ADD VALUE 'viewer';
CREATE TYPE "LibraryKind" AS ENUM ('joint', 'section', 'material');
CREATE TYPE "Verdict" AS ENUM ('approved', 'changesRequested', 'withdrawn');
CREATE TYPE "NotificationKind" AS ENUM ('mention', 'reply', 'reviewRequested', 'approved', 'changesRequested');

ALTER TABLE "User"
    ADD COLUMN "verifiedAt" TIMESTAMPTZ(3),
    ADD COLUMN "deletedAt" TIMESTAMPTZ(3);

ALTER TABLE "SignIn"
    ADD COLUMN "userAgent" TEXT NOT NULL DEFAULT '',
    ADD COLUMN "client" TEXT NOT NULL DEFAULT '',
    ADD COLUMN "lastUsedAt" TIMESTAMPTZ(3);

ALTER TABLE "ApiToken"
    ADD COLUMN "name" TEXT NOT NULL DEFAULT 'Command line',
    ADD COLUMN "readOnly" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "expiresAt" TIMESTAMPTZ(3),
    ADD COLUMN "lastUsedAt" TIMESTAMPTZ(3);

ALTER TABLE "Invitation"
    ADD COLUMN "email" TEXT,
    ADD COLUMN "projectId" UUID,
    ADD CONSTRAINT "Invitation_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Project"
    ADD COLUMN "restricted" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "archivedAt" TIMESTAMPTZ(3),
    ADD COLUMN "binnedAt" TIMESTAMPTZ(3);

ALTER TABLE "Revision"
    ADD COLUMN "mergedFrom" INTEGER,
    ADD COLUMN "restoredFrom" INTEGER;

ALTER TABLE "Run"
    ADD COLUMN "figures" JSONB;

CREATE TABLE "TwoStep" (
    "userId" UUID NOT NULL,
    "secret" TEXT NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3),
    "lastPeriod" INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT "TwoStep_pkey" PRIMARY KEY ("userId"),
    CONSTRAINT "TwoStep_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "RecoveryCode" (
    "userId" UUID NOT NULL,
    "codeHash" TEXT NOT NULL,
    CONSTRAINT "RecoveryCode_pkey" PRIMARY KEY ("userId", "codeHash"),
    CONSTRAINT "RecoveryCode_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "TwoStep" ("userId") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Identity" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    CONSTRAINT "Identity_pkey" PRIMARY KEY ("issuer", "subject"),
    CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Identity_userId_idx" ON "Identity" ("userId");

CREATE TABLE "AddressLink" (
    "userId" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "AddressLink_pkey" PRIMARY KEY ("userId"),
    CONSTRAINT "AddressLink_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "AddressLink_tokenHash_key" ON "AddressLink" ("tokenHash");

CREATE TABLE "ProjectMember" (
    "projectId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "guestRole" "Role",
    CONSTRAINT "ProjectMember_pkey" PRIMARY KEY ("projectId", "userId"),
    CONSTRAINT "ProjectMember_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "ProjectMember_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "ProjectMember_userId_idx" ON "ProjectMember" ("userId");

CREATE TABLE "ShareLink" (
    "projectId" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "ShareLink_pkey" PRIMARY KEY ("projectId"),
    CONSTRAINT "ShareLink_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "ShareLink_createdById_fkey" FOREIGN KEY ("createdById")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "ShareLink_tokenHash_key" ON "ShareLink" ("tokenHash");

CREATE TABLE "Presence" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "Presence_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Presence_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Presence_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Presence_projectId_idx" ON "Presence" ("projectId");

CREATE TABLE "LibraryItem" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "kind" "LibraryKind" NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "authorId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "LibraryItem_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "LibraryItem_teamId_fkey" FOREIGN KEY ("teamId")
        REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "LibraryItem_authorId_fkey" FOREIGN KEY ("authorId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "LibraryItem_teamId_kind_name_key" ON "LibraryItem" ("teamId", "kind", "name");

CREATE TABLE "RevisionLabel" (
    "projectId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    CONSTRAINT "RevisionLabel_pkey" PRIMARY KEY ("projectId", "number"),
    CONSTRAINT "RevisionLabel_projectId_number_fkey" FOREIGN KEY ("projectId", "number")
        REFERENCES "Revision" ("projectId", "number") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "RevisionLabel_projectId_name_key" ON "RevisionLabel" ("projectId", "name");

CREATE TABLE "Thread" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "revisionNumber" INTEGER NOT NULL,
    "anchor" JSONB NOT NULL,
    "view" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "resolvedAt" TIMESTAMPTZ(3),
    "resolvedById" UUID,
    CONSTRAINT "Thread_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Thread_projectId_revisionNumber_fkey" FOREIGN KEY ("projectId", "revisionNumber")
        REFERENCES "Revision" ("projectId", "number") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Thread_resolvedById_fkey" FOREIGN KEY ("resolvedById")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Thread_projectId_id_idx" ON "Thread" ("projectId", "id");

CREATE TABLE "Comment" (
    "id" UUID NOT NULL,
    "threadId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "body" TEXT NOT NULL,
    "mentions" UUID[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Comment_threadId_fkey" FOREIGN KEY ("threadId")
        REFERENCES "Thread" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Comment_authorId_fkey" FOREIGN KEY ("authorId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Comment_threadId_idx" ON "Comment" ("threadId");

CREATE TABLE "Review" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "revisionNumber" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "engine" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "requesterId" UUID NOT NULL,
    "reviewerId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Review_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Review_projectId_revisionNumber_fkey" FOREIGN KEY ("projectId", "revisionNumber")
        REFERENCES "Revision" ("projectId", "number") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Review_requesterId_fkey" FOREIGN KEY ("requesterId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Review_reviewerId_fkey" FOREIGN KEY ("reviewerId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Review_projectId_revisionNumber_idx" ON "Review" ("projectId", "revisionNumber");

CREATE TABLE "ReviewRun" (
    "reviewId" UUID NOT NULL,
    "runId" UUID NOT NULL,
    CONSTRAINT "ReviewRun_pkey" PRIMARY KEY ("reviewId", "runId"),
    CONSTRAINT "ReviewRun_reviewId_fkey" FOREIGN KEY ("reviewId")
        REFERENCES "Review" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "ReviewRun_runId_fkey" FOREIGN KEY ("runId")
        REFERENCES "Run" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "Decision" (
    "reviewId" UUID NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "message" TEXT NOT NULL,
    "authorId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Decision_pkey" PRIMARY KEY ("reviewId"),
    CONSTRAINT "Decision_reviewId_fkey" FOREIGN KEY ("reviewId")
        REFERENCES "Review" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Decision_authorId_fkey" FOREIGN KEY ("authorId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "Notification" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "actorId" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "kind" "NotificationKind" NOT NULL,
    "subjectId" UUID NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "readAt" TIMESTAMPTZ(3),
    CONSTRAINT "Notification_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Notification_userId_fkey" FOREIGN KEY ("userId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Notification_actorId_fkey" FOREIGN KEY ("actorId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Notification_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Notification_userId_id_idx" ON "Notification" ("userId", "id");

CREATE TABLE "AuditEntry" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "projectId" UUID,
    "actorId" UUID NOT NULL,
    "action" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "AuditEntry_teamId_fkey" FOREIGN KEY ("teamId")
        REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "AuditEntry_projectId_fkey" FOREIGN KEY ("projectId")
        REFERENCES "Project" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "AuditEntry_actorId_fkey" FOREIGN KEY ("actorId")
        REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "AuditEntry_teamId_id_idx" ON "AuditEntry" ("teamId", "id");

CREATE FUNCTION refuse_record_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'The table % is append-only.', TG_TABLE_NAME;
END;
$$;

CREATE TRIGGER "AuditEntry_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_record_change();
CREATE TRIGGER "Review_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Review"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_record_change();
CREATE TRIGGER "ReviewRun_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "ReviewRun"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_record_change();
CREATE TRIGGER "Decision_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Decision"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_record_change();

-- Open event streams listen on this channel. Triggers ring it, so no service or worker can forget to.
CREATE FUNCTION ring(news jsonb) RETURNS void LANGUAGE sql AS $$
    SELECT pg_notify('fixity_live', news::text);
$$;

CREATE FUNCTION ring_project() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    project uuid;
    event jsonb;
BEGIN
    CASE TG_TABLE_NAME
    WHEN 'Project' THEN
        project := NEW."id";
        event := jsonb_build_object('type', 'project');
    WHEN 'Revision', 'RevisionLabel' THEN
        project := coalesce(NEW."projectId", OLD."projectId");
        event := jsonb_build_object('type', 'revision', 'revision', coalesce(NEW."number", OLD."number"));
    WHEN 'Run' THEN
        project := NEW."projectId";
        event := jsonb_build_object('type', 'run', 'runId', NEW."id", 'status', NEW."status");
    WHEN 'Thread' THEN
        project := NEW."projectId";
        event := jsonb_build_object('type', 'comment', 'threadId', NEW."id");
    WHEN 'Comment' THEN
        SELECT "projectId" INTO project FROM "Thread" WHERE "id" = NEW."threadId";
        event := jsonb_build_object('type', 'comment', 'threadId', NEW."threadId");
    WHEN 'Review' THEN
        project := NEW."projectId";
        event := jsonb_build_object('type', 'review', 'reviewId', NEW."id");
    WHEN 'Decision' THEN
        SELECT "projectId" INTO project FROM "Review" WHERE "id" = NEW."reviewId";
        event := jsonb_build_object('type', 'review', 'reviewId', NEW."reviewId");
    WHEN 'Presence' THEN
        project := coalesce(NEW."projectId", OLD."projectId");
        event := jsonb_build_object('type', 'presence');
    END CASE;
    PERFORM ring(jsonb_build_object('projectId', project, 'event', event));
    RETURN NULL;
END;
$$;

CREATE TRIGGER "Project_live" AFTER UPDATE OF "name", "restricted", "archivedAt", "binnedAt" ON "Project"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Revision_live" AFTER INSERT ON "Revision"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "RevisionLabel_live" AFTER INSERT OR UPDATE OR DELETE ON "RevisionLabel"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Run_live" AFTER INSERT OR UPDATE OF "status" ON "Run"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Thread_live" AFTER UPDATE ON "Thread"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Comment_live" AFTER INSERT ON "Comment"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Review_live" AFTER INSERT ON "Review"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Decision_live" AFTER INSERT ON "Decision"
    FOR EACH ROW EXECUTE FUNCTION ring_project();
CREATE TRIGGER "Presence_live" AFTER INSERT OR DELETE ON "Presence"
    FOR EACH ROW EXECUTE FUNCTION ring_project();

-- The user may have lost some access, so each of their streams asks the policy again.
CREATE FUNCTION ring_user() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM ring(jsonb_build_object('userId', OLD."userId"));
    RETURN NULL;
END;
$$;

CREATE TRIGGER "Membership_live" AFTER UPDATE OR DELETE ON "Membership"
    FOR EACH ROW EXECUTE FUNCTION ring_user();
CREATE TRIGGER "ProjectMember_live" AFTER UPDATE OR DELETE ON "ProjectMember"
    FOR EACH ROW EXECUTE FUNCTION ring_user();
CREATE TRIGGER "SignIn_live" AFTER DELETE ON "SignIn"
    FOR EACH ROW EXECUTE FUNCTION ring_user();
CREATE TRIGGER "ApiToken_live" AFTER DELETE ON "ApiToken"
    FOR EACH ROW EXECUTE FUNCTION ring_user();
