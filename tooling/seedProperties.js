import fc from "fast-check";

// A fixed seed keeps a failure repeatable. SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) });
