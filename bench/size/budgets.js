// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, about 2% above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = { interface: 22_950, react: 39_420, vue: 39_210, dom: 45_020 };
