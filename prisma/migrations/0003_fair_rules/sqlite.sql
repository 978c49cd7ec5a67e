-- AlterTable
ALTER TABLE "Sitting" ADD COLUMN "keysUnrecorded" BOOLEAN;
ALTER TABLE "Sitting" ADD COLUMN "limitAddedAt" DATETIME;

-- CreateTable
CREATE TABLE "ShownKey" (
    "variantId" TEXT NOT NULL,
    "partId" TEXT NOT NULL,
    "shownAt" DATETIME NOT NULL,

    PRIMARY KEY ("variantId", "partId"),
    CONSTRAINT "ShownKey_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_HintUse" (
    "variantId" TEXT NOT NULL,
    "partId" TEXT NOT NULL,
    "rung" INTEGER NOT NULL,
    "takenAt" DATETIME NOT NULL,
    "percent" INTEGER NOT NULL DEFAULT 0,

    PRIMARY KEY ("variantId", "partId", "rung"),
    CONSTRAINT "HintUse_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_HintUse" ("partId", "rung", "takenAt", "variantId") SELECT "partId", "rung", "takenAt", "variantId" FROM "HintUse";
DROP TABLE "HintUse";
ALTER TABLE "new_HintUse" RENAME TO "HintUse";
CREATE TABLE "new_Assignment" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "courseId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "instructions" TEXT NOT NULL,
    "published" BOOLEAN NOT NULL,
    "opensAt" DATETIME NOT NULL,
    "dueAt" DATETIME NOT NULL,
    "closesAt" DATETIME NOT NULL,
    "latePercent" INTEGER NOT NULL,
    "latePer" TEXT NOT NULL,
    "attemptLimit" INTEGER,
    "choiceAttempts" TEXT NOT NULL DEFAULT 'same',
    "keep" TEXT NOT NULL,
    "hints" TEXT NOT NULL,
    "hintPercent" INTEGER NOT NULL,
    "feedback" TEXT NOT NULL,
    "solutions" TEXT NOT NULL,
    "solutionsAt" DATETIME,
    "timeLimitMinutes" INTEGER,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "markingRevision" INTEGER NOT NULL DEFAULT 0,
    "createdAt" DATETIME NOT NULL,
    "outline" TEXT NOT NULL,
    "problemSet" TEXT NOT NULL,
    CONSTRAINT "Assignment_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Assignment" ("attemptLimit", "closesAt", "courseId", "createdAt", "dueAt", "feedback", "hintPercent", "hints", "id", "instructions", "keep", "latePer", "latePercent", "markingRevision", "opensAt", "outline", "problemSet", "published", "revision", "solutions", "solutionsAt", "timeLimitMinutes", "title") SELECT "attemptLimit", "closesAt", "courseId", "createdAt", "dueAt", "feedback", "hintPercent", "hints", "id", "instructions", "keep", "latePer", "latePercent", "markingRevision", "opensAt", "outline", "problemSet", "published", "revision", "solutions", "solutionsAt", "timeLimitMinutes", "title" FROM "Assignment";
DROP TABLE "Assignment";
ALTER TABLE "new_Assignment" RENAME TO "Assignment";
CREATE INDEX "Assignment_courseId_idx" ON "Assignment"("courseId");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- A hint that has been taken goes on costing what it costs now, so that no score moves.
UPDATE "HintUse" SET "percent" = COALESCE((
    SELECT a."hintPercent" FROM "AssignedVariant" x
    JOIN "Sitting" s ON s."id" = x."sittingId"
    JOIN "Assignment" a ON a."id" = s."assignmentId"
    WHERE x."variantId" = "HintUse"."variantId" AND a."hints" = 'cost'
), 0);

UPDATE "Sitting" SET "keysUnrecorded" = TRUE WHERE "startedAt" IS NOT NULL;
