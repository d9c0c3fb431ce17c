-- CreateEnum
CREATE TYPE "BulkState" AS ENUM ('unread', 'ready', 'split', 'stored', 'unchanged', 'question', 'leftOut', 'refused');

-- CreateTable
CREATE TABLE "BulkImport" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "userId" UUID,
    "name" TEXT NOT NULL,
    "fileCount" INTEGER NOT NULL,
    "createsCompanies" BOOLEAN NOT NULL,
    "locale" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BulkImport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BulkItem" (
    "id" SERIAL NOT NULL,
    "importId" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "depth" INTEGER NOT NULL DEFAULT 0,
    "size" INTEGER NOT NULL DEFAULT 0,
    "sheet" TEXT,
    "row" INTEGER,
    "state" "BulkState" NOT NULL,
    "bytes" BYTEA,
    "draft" TEXT,
    "name" TEXT,
    "taxId" TEXT,
    "ticker" TEXT,
    "sector" TEXT,
    "searchText" TEXT NOT NULL,
    "layout" TEXT,
    "answers" JSONB NOT NULL DEFAULT '{}',
    "outcome" JSONB NOT NULL DEFAULT '{}',
    "alike" TEXT,
    "companyId" UUID,
    "userId" UUID NOT NULL,
    "address" TEXT,
    "failures" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "BulkItem_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "BulkImport_workspaceId_id_idx" ON "BulkImport"("workspaceId", "id");

-- CreateIndex
CREATE INDEX "BulkImport_userId_idx" ON "BulkImport"("userId");

-- CreateIndex
CREATE INDEX "BulkItem_importId_state_id_idx" ON "BulkItem"("importId", "state", "id");

-- CreateIndex
CREATE INDEX "BulkItem_state_idx" ON "BulkItem"("state");

-- CreateIndex
CREATE INDEX "BulkItem_companyId_idx" ON "BulkItem"("companyId");

-- CreateIndex
CREATE INDEX "UploadFile_sha256_idx" ON "UploadFile"("sha256");

-- AddForeignKey
ALTER TABLE "BulkImport" ADD CONSTRAINT "BulkImport_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BulkImport" ADD CONSTRAINT "BulkImport_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BulkItem" ADD CONSTRAINT "BulkItem_importId_fkey" FOREIGN KEY ("importId") REFERENCES "BulkImport"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BulkItem" ADD CONSTRAINT "BulkItem_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;
