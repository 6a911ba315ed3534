/** Prints whether a claim of a benchmark in the browser holds, and fails the run if not. */
export function reportClaim(claim: string, holds: boolean): void {
  console.log(`${holds ? "met" : "MISSED"}: ${claim}`);
  if (!holds) process.exitCode = 1;
}
