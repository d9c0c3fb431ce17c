-- AlterTable
ALTER TABLE "Plan" ADD COLUMN     "frozenAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "PlanOfRecord" (
    "companyId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "planId" UUID NOT NULL,

    CONSTRAINT "PlanOfRecord_pkey" PRIMARY KEY ("companyId","year")
);

-- CreateTable
CREATE TABLE "Note" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "period" TEXT NOT NULL,
    "figure" TEXT,
    "isOnPlan" BOOLEAN NOT NULL DEFAULT false,
    "text" TEXT NOT NULL,
    "authorId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Note_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Measure" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "meaning" TEXT,
    "formula" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "good" TEXT,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Measure_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Target" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "companyId" UUID,
    "metric" TEXT NOT NULL,
    "target" DECIMAL,
    "warnBelow" DECIMAL,
    "warnAbove" DECIMAL,
    "isPinned" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Target_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PeerGroup" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "PeerGroup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Peer" (
    "groupId" UUID NOT NULL,
    "companyId" UUID NOT NULL,

    CONSTRAINT "Peer_pkey" PRIMARY KEY ("groupId","companyId")
);

-- CreateIndex
CREATE INDEX "PlanOfRecord_planId_idx" ON "PlanOfRecord"("planId");

-- CreateIndex
CREATE INDEX "Note_companyId_period_idx" ON "Note"("companyId", "period");

-- CreateIndex
CREATE INDEX "Note_workspaceId_idx" ON "Note"("workspaceId");

-- CreateIndex
CREATE INDEX "Note_authorId_idx" ON "Note"("authorId");

-- CreateIndex
CREATE UNIQUE INDEX "Measure_workspaceId_code_key" ON "Measure"("workspaceId", "code");

-- CreateIndex
CREATE INDEX "Target_companyId_idx" ON "Target"("companyId");

-- CreateIndex
CREATE UNIQUE INDEX "Target_workspaceId_companyId_metric_key" ON "Target"("workspaceId", "companyId", "metric");

-- CreateIndex
CREATE UNIQUE INDEX "PeerGroup_workspaceId_name_key" ON "PeerGroup"("workspaceId", "name");

-- CreateIndex
CREATE INDEX "Peer_companyId_idx" ON "Peer"("companyId");

-- AddForeignKey
ALTER TABLE "PlanOfRecord" ADD CONSTRAINT "PlanOfRecord_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlanOfRecord" ADD CONSTRAINT "PlanOfRecord_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Note" ADD CONSTRAINT "Note_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Note" ADD CONSTRAINT "Note_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Note" ADD CONSTRAINT "Note_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Measure" ADD CONSTRAINT "Measure_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Target" ADD CONSTRAINT "Target_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Target" ADD CONSTRAINT "Target_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PeerGroup" ADD CONSTRAINT "PeerGroup_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Peer" ADD CONSTRAINT "Peer_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "PeerGroup"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Peer" ADD CONSTRAINT "Peer_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A metric has one workspace-wide target. The unique index above takes null companies for distinct.
CREATE UNIQUE INDEX "Target_workspace_wide_key" ON "Target" ("workspaceId", "metric") WHERE "companyId" IS NULL;
