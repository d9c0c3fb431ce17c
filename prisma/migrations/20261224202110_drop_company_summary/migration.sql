-- DropForeignKey
ALTER TABLE "CompanySummary" DROP CONSTRAINT "CompanySummary_companyId_fkey";

-- DropTable
DROP TABLE "CompanySummary";
