// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = {
  esbuild: { interface: 31_750, react: 60_000, vue: 60_000, dom: 58_000 },
  vite: { interface: 30_750, react: 57_750, vue: 58_000, dom: 56_250 },
  next: { react: 61_000 },
};
