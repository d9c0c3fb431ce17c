-- CreateEnum
CREATE TYPE "FacilityKind" AS ENUM ('workingCapital', 'term', 'overdraft', 'guarantee', 'lease', 'bond', 'other');

-- CreateEnum
CREATE TYPE "Frequency" AS ENUM ('year', 'half', 'quarter', 'month');

-- CreateEnum
CREATE TYPE "BreachEnd" AS ENUM ('laterTest', 'corrected', 'waived');

-- DropForeignKey
ALTER TABLE "Notice" DROP CONSTRAINT "Notice_companyId_fkey";

-- AlterTable
ALTER TABLE "CreditStanding" ADD COLUMN     "inputs" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "staleOn" DATE;

-- AlterTable
ALTER TABLE "Facility" ADD COLUMN     "collateral" TEXT,
ADD COLUMN     "kind" "FacilityKind" NOT NULL DEFAULT 'other',
ADD COLUMN     "maturesOn" DATE,
ADD COLUMN     "outstandingOn" DATE NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "rate" DECIMAL,
ADD COLUMN     "repayment" TEXT,
ADD COLUMN     "reportDays" INTEGER NOT NULL DEFAULT 90,
ADD COLUMN     "reportsEvery" "Frequency",
ADD COLUMN     "startsOn" DATE NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "borrowerName" TEXT NOT NULL,
ADD COLUMN     "event" JSONB NOT NULL,
ALTER COLUMN "companyId" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Covenant" (
    "id" UUID NOT NULL,
    "facilityId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "terms" JSONB NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Covenant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Breach" (
    "id" UUID NOT NULL,
    "facilityId" UUID NOT NULL,
    "covenantId" UUID,
    "covenantName" TEXT NOT NULL,
    "terms" JSONB NOT NULL,
    "period" TEXT NOT NULL,
    "value" DECIMAL,
    "statementsAt" TIMESTAMPTZ(3) NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "endedBy" "BreachEnd",
    "endedAt" TIMESTAMPTZ(3),
    "curePeriod" TEXT,
    "cureValue" DECIMAL,
    "waiverName" TEXT,
    "waiverReason" TEXT,

    CONSTRAINT "Breach_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NoticeRead" (
    "workspaceId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "noticeId" UUID NOT NULL,

    CONSTRAINT "NoticeRead_pkey" PRIMARY KEY ("workspaceId","userId","noticeId")
);

-- CreateTable
CREATE TABLE "NoticeMail" (
    "workspaceId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "noticeId" UUID NOT NULL,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "nextTryAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "NoticeMail_pkey" PRIMARY KEY ("workspaceId","userId","noticeId")
);

-- CreateIndex
CREATE INDEX "Covenant_facilityId_idx" ON "Covenant"("facilityId");

-- CreateIndex
CREATE INDEX "Breach_facilityId_idx" ON "Breach"("facilityId");

-- CreateIndex
CREATE INDEX "Breach_covenantId_idx" ON "Breach"("covenantId");

-- CreateIndex
CREATE INDEX "NoticeRead_noticeId_idx" ON "NoticeRead"("noticeId");

-- CreateIndex
CREATE INDEX "NoticeMail_noticeId_idx" ON "NoticeMail"("noticeId");

-- CreateIndex
CREATE INDEX "NoticeMail_nextTryAt_idx" ON "NoticeMail"("nextTryAt");

-- CreateIndex
CREATE INDEX "Notice_workspaceId_id_idx" ON "Notice"("workspaceId", "id");

-- AddForeignKey
ALTER TABLE "Covenant" ADD CONSTRAINT "Covenant_facilityId_fkey" FOREIGN KEY ("facilityId") REFERENCES "Facility"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Breach" ADD CONSTRAINT "Breach_facilityId_fkey" FOREIGN KEY ("facilityId") REFERENCES "Facility"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Breach" ADD CONSTRAINT "Breach_covenantId_fkey" FOREIGN KEY ("covenantId") REFERENCES "Covenant"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeRead" ADD CONSTRAINT "NoticeRead_workspaceId_userId_fkey" FOREIGN KEY ("workspaceId", "userId") REFERENCES "Member"("workspaceId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeRead" ADD CONSTRAINT "NoticeRead_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeMail" ADD CONSTRAINT "NoticeMail_workspaceId_userId_fkey" FOREIGN KEY ("workspaceId", "userId") REFERENCES "Member"("workspaceId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeMail" ADD CONSTRAINT "NoticeMail_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE UNIQUE INDEX "Breach_one_open_per_test" ON "Breach" ("covenantId", "period") WHERE "endedBy" IS NULL;

ALTER TABLE "Breach" ADD CONSTRAINT "Breach_end_is_complete" CHECK (
  ("endedBy" IS NULL) = ("endedAt" IS NULL)
  AND ("endedBy" IS DISTINCT FROM 'waived' OR ("waiverName" IS NOT NULL AND "waiverReason" IS NOT NULL))
);
