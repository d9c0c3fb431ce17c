-- CreateTable
CREATE TABLE "PortfolioRow" (
    "workspaceId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "shareId" UUID,
    "sharedPeriods" TEXT[],
    "definitions" TEXT NOT NULL,
    "scorecards" INTEGER NOT NULL,
    "assessedAt" TIMESTAMPTZ(3),
    "hasHistory" BOOLEAN NOT NULL,
    "period" TEXT,
    "latestPeriod" TEXT,
    "latestEnd" INTEGER,
    "scopes" TEXT[],
    "resultPeriods" TEXT[],
    "otherResultPeriods" TEXT[],
    "warnings" TEXT[],
    "grade" TEXT,
    "gradeRank" INTEGER,
    "gradeChange" INTEGER,
    "gradeDetails" JSONB,

    CONSTRAINT "PortfolioRow_pkey" PRIMARY KEY ("workspaceId","companyId")
);

-- CreateTable
CREATE TABLE "PortfolioFigures" (
    "workspaceId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "scope" "Scope" NOT NULL,
    "period" TEXT NOT NULL,
    "isListed" BOOLEAN NOT NULL,
    "failsChecks" BOOLEAN NOT NULL,
    "conventions" TEXT NOT NULL,
    "marks" BYTEA NOT NULL,
    "figures" DECIMAL[],

    CONSTRAINT "PortfolioFigures_pkey" PRIMARY KEY ("workspaceId","companyId","scope","period")
);

-- CreateTable
CREATE TABLE "PortfolioView" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "query" TEXT NOT NULL,

    CONSTRAINT "PortfolioView_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "PortfolioRow_companyId_idx" ON "PortfolioRow"("companyId");

-- CreateIndex
CREATE INDEX "PortfolioRow_shareId_idx" ON "PortfolioRow"("shareId");

-- CreateIndex
CREATE INDEX "PortfolioFigures_workspaceId_period_idx" ON "PortfolioFigures"("workspaceId", "period");

-- CreateIndex
CREATE INDEX "PortfolioFigures_workspaceId_isListed_idx" ON "PortfolioFigures"("workspaceId", "isListed");

-- CreateIndex
CREATE UNIQUE INDEX "PortfolioView_workspaceId_userId_name_key" ON "PortfolioView"("workspaceId", "userId", "name");

-- AddForeignKey
ALTER TABLE "PortfolioRow" ADD CONSTRAINT "PortfolioRow_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PortfolioRow" ADD CONSTRAINT "PortfolioRow_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PortfolioRow" ADD CONSTRAINT "PortfolioRow_shareId_fkey" FOREIGN KEY ("shareId") REFERENCES "Share"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PortfolioFigures" ADD CONSTRAINT "PortfolioFigures_workspaceId_companyId_fkey" FOREIGN KEY ("workspaceId", "companyId") REFERENCES "PortfolioRow"("workspaceId", "companyId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PortfolioView" ADD CONSTRAINT "PortfolioView_workspaceId_userId_fkey" FOREIGN KEY ("workspaceId", "userId") REFERENCES "Member"("workspaceId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- Keeps a period's figures whole and uncompressed in their row, so that reading a few of them costs no unpacking.
ALTER TABLE "PortfolioFigures" SET (toast_tuple_target = 8160);
