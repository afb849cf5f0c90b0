// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = { interface: 25_700, react: 41_400, vue: 41_250, dom: 41_350 };
