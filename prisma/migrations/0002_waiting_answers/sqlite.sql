-- AlterTable
ALTER TABLE "Submission" ADD COLUMN "arrivedAt" DATETIME;
ALTER TABLE "Submission" ADD COLUMN "explanation" TEXT;

-- CreateTable
CREATE TABLE "WaitingAnswer" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "variantId" TEXT NOT NULL,
    "place" INTEGER NOT NULL,
    "partId" TEXT NOT NULL,
    "requestKey" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "locale" TEXT,
    "hintsUsed" INTEGER NOT NULL,
    "arrivedAt" DATETIME NOT NULL,
    CONSTRAINT "WaitingAnswer_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "WaitingAnswer_variantId_place_key" ON "WaitingAnswer"("variantId", "place");

-- CreateIndex
CREATE UNIQUE INDEX "WaitingAnswer_variantId_partId_requestKey_key" ON "WaitingAnswer"("variantId", "partId", "requestKey");
