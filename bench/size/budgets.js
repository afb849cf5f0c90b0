// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = {
  esbuild: { interface: 31_750, react: 61_000, vue: 61_250, dom: 59_250 },
  vite: { interface: 30_750, react: 59_000, vue: 59_250, dom: 57_250 },
  next: { react: 59_250 },
};
