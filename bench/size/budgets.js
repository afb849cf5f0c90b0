// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = {
  esbuild: { interface: 33_000, react: 77_750, reactPlugin: 56_500, vue: 78_250, dom: 75_000 },
  vite: { interface: 32_000, react: 75_000, reactPlugin: 54_250, vue: 75_500, dom: 72_250 },
  next: { react: 75_000 },
};
