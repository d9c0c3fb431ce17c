-- CreateEnum
CREATE TYPE "MemoState" AS ENUM ('draft', 'submitted', 'approved');

-- AlterTable
ALTER TABLE "Document" ADD COLUMN     "memoId" UUID,
ALTER COLUMN "companyId" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Memo" ADD COLUMN     "approverName" TEXT,
ADD COLUMN     "authorName" TEXT NOT NULL,
ADD COLUMN     "content" JSONB NOT NULL,
ADD COLUMN     "document" JSON,
ADD COLUMN     "footing" JSONB,
ADD COLUMN     "returns" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "revision" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "state" "MemoState" NOT NULL DEFAULT 'draft',
ADD COLUMN     "submittedAt" TIMESTAMPTZ(3),
ADD COLUMN     "writerIds" UUID[];

-- CreateIndex
CREATE UNIQUE INDEX "Document_memoId_format_key" ON "Document"("memoId", "format");

-- CreateIndex
CREATE INDEX "Memo_workspaceId_state_id_idx" ON "Memo"("workspaceId", "state", "id");

-- AddForeignKey
ALTER TABLE "Document" ADD CONSTRAINT "Document_memoId_fkey" FOREIGN KEY ("memoId") REFERENCES "Memo"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Document" DROP CONSTRAINT "Document_export_or_published";
ALTER TABLE "Document" ADD CONSTRAINT "Document_has_one_owner" CHECK (
    CASE
        WHEN "memoId" IS NOT NULL THEN num_nonnulls("companyId", "publicationId", "workspaceId", "userId") = 0
        WHEN "publicationId" IS NOT NULL THEN "companyId" IS NOT NULL AND num_nonnulls("workspaceId", "userId", "expiresAt") = 0
        ELSE num_nonnulls("companyId", "workspaceId", "userId", "expiresAt") = 4
    END
);

ALTER TABLE "Memo" ADD CONSTRAINT "Memo_frozen_unless_draft" CHECK (
    num_nonnulls("document", "footing", "submittedAt") = CASE WHEN "state" = 'draft' THEN 0 ELSE 3 END
);
ALTER TABLE "Memo" ADD CONSTRAINT "Memo_approved_has_approver" CHECK (
    num_nonnulls("approverName", "approvedAt") = CASE WHEN "state" = 'approved' THEN 2 ELSE 0 END
);
ALTER TABLE "Memo" ADD CONSTRAINT "Memo_approver_is_no_writer" CHECK ("approverId" IS NULL OR "approverId" <> ALL ("writerIds"));

CREATE FUNCTION keep_approved_memo() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    links CONSTANT text[] := ARRAY['companyId', 'authorId', 'approverId'];
BEGIN
    IF TG_OP = 'DELETE' THEN
        IF NOT EXISTS (SELECT FROM "Workspace" WHERE "id" = OLD."workspaceId") THEN RETURN OLD; END IF;
    ELSIF to_jsonb(NEW) - links = to_jsonb(OLD) - links
        AND (NEW."companyId" IS NULL OR NEW."companyId" = OLD."companyId")
        AND (NEW."authorId" IS NULL OR NEW."authorId" = OLD."authorId")
        AND (NEW."approverId" IS NULL OR NEW."approverId" = OLD."approverId") THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'An approved memo cannot be altered' USING ERRCODE = 'insufficient_privilege';
END
$$;

CREATE TRIGGER "Memo_approved_frozen" BEFORE UPDATE OR DELETE ON "Memo"
    FOR EACH ROW WHEN (OLD."state" = 'approved') EXECUTE FUNCTION keep_approved_memo();
ALTER TABLE "Memo" ENABLE ALWAYS TRIGGER "Memo_approved_frozen";

CREATE FUNCTION keep_approved_memo_file() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM "Memo" WHERE "id" = OLD."memoId" AND "state" = 'approved') THEN
        RETURN CASE WHEN TG_OP = 'DELETE' THEN OLD ELSE NEW END;
    END IF;
    IF TG_OP = 'UPDATE' AND OLD."state" <> 'done' AND (NEW."memoId", NEW."format") = (OLD."memoId", OLD."format") THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'An approved memo cannot be altered' USING ERRCODE = 'insufficient_privilege';
END
$$;

CREATE TRIGGER "Document_approved_frozen" BEFORE UPDATE OR DELETE ON "Document"
    FOR EACH ROW WHEN (OLD."memoId" IS NOT NULL) EXECUTE FUNCTION keep_approved_memo_file();
ALTER TABLE "Document" ENABLE ALWAYS TRIGGER "Document_approved_frozen";

CREATE FUNCTION drop_unapproved_memos() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM "Memo" WHERE "companyId" = OLD."id" AND "state" <> 'approved';
    RETURN OLD;
END
$$;

CREATE TRIGGER "Company_drops_unapproved_memos" BEFORE DELETE ON "Company"
    FOR EACH ROW EXECUTE FUNCTION drop_unapproved_memos();
