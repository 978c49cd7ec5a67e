-- AlterTable
ALTER TABLE "HintUse" ADD COLUMN     "percent" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN     "choiceAttempts" TEXT NOT NULL DEFAULT 'same';

-- AlterTable
ALTER TABLE "Sitting" ADD COLUMN     "keysUnrecorded" BOOLEAN,
ADD COLUMN     "limitAddedAt" TIMESTAMP(3);

-- CreateTable
CREATE TABLE "ShownKey" (
    "variantId" TEXT NOT NULL,
    "partId" TEXT NOT NULL,
    "shownAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "ShownKey_pkey" PRIMARY KEY ("variantId","partId")
);

-- AddForeignKey
ALTER TABLE "ShownKey" ADD CONSTRAINT "ShownKey_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A hint that has been taken goes on costing what it costs now, so that no score moves.
UPDATE "HintUse" SET "percent" = COALESCE((
    SELECT a."hintPercent" FROM "AssignedVariant" x
    JOIN "Sitting" s ON s."id" = x."sittingId"
    JOIN "Assignment" a ON a."id" = s."assignmentId"
    WHERE x."variantId" = "HintUse"."variantId" AND a."hints" = 'cost'
), 0);

UPDATE "Sitting" SET "keysUnrecorded" = TRUE WHERE "startedAt" IS NOT NULL;
