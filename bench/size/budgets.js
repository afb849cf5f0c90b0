// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = {
  esbuild: { interface: 31_500, react: 59_000, vue: 59_250, dom: 57_250 },
  vite: { interface: 30_500, react: 57_000, vue: 57_250, dom: 55_500 },
  next: { react: 60_250 },
};
