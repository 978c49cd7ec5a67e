-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "arrivedAt" TIMESTAMP(3),
ADD COLUMN     "explanation" TEXT;

-- CreateTable
CREATE TABLE "WaitingAnswer" (
    "id" TEXT NOT NULL,
    "variantId" TEXT NOT NULL,
    "place" INTEGER NOT NULL,
    "partId" TEXT NOT NULL,
    "requestKey" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "locale" TEXT,
    "hintsUsed" INTEGER NOT NULL,
    "arrivedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "WaitingAnswer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "WaitingAnswer_variantId_place_key" ON "WaitingAnswer"("variantId", "place");

-- CreateIndex
CREATE UNIQUE INDEX "WaitingAnswer_variantId_partId_requestKey_key" ON "WaitingAnswer"("variantId", "partId", "requestKey");

-- AddForeignKey
ALTER TABLE "WaitingAnswer" ADD CONSTRAINT "WaitingAnswer_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;
