// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = { interface: 22_750, react: 39_400, vue: 39_200, dom: 45_020 };
