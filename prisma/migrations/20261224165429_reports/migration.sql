-- CreateEnum
CREATE TYPE "DocumentFormat" AS ENUM ('pdf', 'docx', 'xlsx');

-- CreateEnum
CREATE TYPE "DocumentState" AS ENUM ('queued', 'running', 'done', 'failed');

-- CreateTable
CREATE TABLE "Branding" (
    "workspaceId" UUID NOT NULL,
    "name" TEXT,
    "logo" JSONB,

    CONSTRAINT "Branding_pkey" PRIMARY KEY ("workspaceId")
);

-- CreateTable
CREATE TABLE "ReportTemplate" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "options" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReportTemplate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReportTemplatePart" (
    "templateId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "period" TEXT NOT NULL,
    "options" JSONB NOT NULL,

    CONSTRAINT "ReportTemplatePart_pkey" PRIMARY KEY ("templateId","companyId","period")
);

-- CreateTable
CREATE TABLE "Publication" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "document" JSON NOT NULL,
    "options" JSON NOT NULL,
    "source" JSON NOT NULL,
    "basis" JSONB NOT NULL,
    "isForLenders" BOOLEAN NOT NULL,
    "authorId" UUID,
    "authorName" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "withdrawnAt" TIMESTAMPTZ(3),

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Document" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "publicationId" UUID,
    "workspaceId" UUID,
    "userId" UUID,
    "grant" JSONB,
    "report" JSON,
    "format" "DocumentFormat" NOT NULL,
    "name" TEXT NOT NULL,
    "state" "DocumentState" NOT NULL DEFAULT 'queued',
    "progress" INTEGER NOT NULL DEFAULT 0,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "jobId" UUID NOT NULL,
    "aliveAt" TIMESTAMPTZ(3),
    "failure" TEXT,
    "bytes" BYTEA,
    "size" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Document_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "ReportTemplate_workspaceId_name_key" ON "ReportTemplate"("workspaceId", "name");

-- CreateIndex
CREATE INDEX "ReportTemplatePart_companyId_idx" ON "ReportTemplatePart"("companyId");

-- CreateIndex
CREATE INDEX "Publication_companyId_id_idx" ON "Publication"("companyId", "id");

-- CreateIndex
CREATE INDEX "Publication_authorId_idx" ON "Publication"("authorId");

-- CreateIndex
CREATE INDEX "Document_companyId_idx" ON "Document"("companyId");

-- CreateIndex
CREATE INDEX "Document_workspaceId_userId_idx" ON "Document"("workspaceId", "userId");

-- CreateIndex
CREATE INDEX "Document_state_idx" ON "Document"("state");

-- CreateIndex
CREATE UNIQUE INDEX "Document_publicationId_format_key" ON "Document"("publicationId", "format");

-- CreateIndex
CREATE UNIQUE INDEX "Document_jobId_key" ON "Document"("jobId");

-- AddForeignKey
ALTER TABLE "Branding" ADD CONSTRAINT "Branding_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportTemplate" ADD CONSTRAINT "ReportTemplate_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportTemplatePart" ADD CONSTRAINT "ReportTemplatePart_templateId_fkey" FOREIGN KEY ("templateId") REFERENCES "ReportTemplate"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportTemplatePart" ADD CONSTRAINT "ReportTemplatePart_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Document" ADD CONSTRAINT "Document_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Document" ADD CONSTRAINT "Document_publicationId_fkey" FOREIGN KEY ("publicationId") REFERENCES "Publication"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Document" ADD CONSTRAINT "Document_workspaceId_userId_fkey" FOREIGN KEY ("workspaceId", "userId") REFERENCES "Member"("workspaceId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- A file is either a member's export, which expires, or a publication's, which does not.
ALTER TABLE "Document" ADD CONSTRAINT "Document_export_or_published" CHECK (
    num_nonnulls("workspaceId", "userId", "expiresAt") = CASE WHEN "publicationId" IS NULL THEN 3 ELSE 0 END
);
ALTER TABLE "Document" ADD CONSTRAINT "Document_done_has_bytes" CHECK (("state" = 'done') = ("bytes" IS NOT NULL));

CREATE FUNCTION keep_publication() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'DELETE' THEN
        IF NOT EXISTS (SELECT FROM "Company" WHERE "id" = OLD."companyId") THEN RETURN OLD; END IF;
    ELSIF (NEW."id", NEW."companyId", NEW."title", NEW."period", NEW."document"::text, NEW."options"::text,
            NEW."source"::text, NEW."basis", NEW."isForLenders", NEW."authorName", NEW."publishedAt")
        = (OLD."id", OLD."companyId", OLD."title", OLD."period", OLD."document"::text, OLD."options"::text,
            OLD."source"::text, OLD."basis", OLD."isForLenders", OLD."authorName", OLD."publishedAt")
        AND (NEW."authorId" IS NULL OR NEW."authorId" = OLD."authorId")
        AND (OLD."withdrawnAt" IS NULL OR NEW."withdrawnAt" = OLD."withdrawnAt") THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'A published report cannot be altered' USING ERRCODE = 'insufficient_privilege';
END
$$;

CREATE TRIGGER "Publication_frozen" BEFORE UPDATE OR DELETE ON "Publication"
    FOR EACH ROW EXECUTE FUNCTION keep_publication();
ALTER TABLE "Publication" ENABLE ALWAYS TRIGGER "Publication_frozen";

CREATE FUNCTION keep_published_file() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'DELETE' THEN
        IF NOT EXISTS (SELECT FROM "Company" WHERE "id" = OLD."companyId") THEN RETURN OLD; END IF;
    ELSIF OLD."state" <> 'done' AND (NEW."publicationId", NEW."format") = (OLD."publicationId", OLD."format") THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'A published report cannot be altered' USING ERRCODE = 'insufficient_privilege';
END
$$;

CREATE TRIGGER "Document_published_frozen" BEFORE UPDATE OR DELETE ON "Document"
    FOR EACH ROW WHEN (OLD."publicationId" IS NOT NULL) EXECUTE FUNCTION keep_published_file();
ALTER TABLE "Document" ENABLE ALWAYS TRIGGER "Document_published_frozen";
