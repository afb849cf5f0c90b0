/** False where generating code is forbidden, or costs more than it saves: a schema that is used once. */
export const generatesCode = process.env.BENCH_GENERATE !== "no";
