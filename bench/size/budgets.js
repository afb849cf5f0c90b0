// The most gzipped bytes that each bundle of entries/ may have. These are ceilings against growth, just above
// what was measured, and not the targets: lower one whenever its bundle shrinks.
export const budgets = {
  esbuild: { interface: 33_000, react: 77_250, reactPlugin: 56_000, vue: 77_750, dom: 74_500 },
  vite: { interface: 32_000, react: 74_500, reactPlugin: 53_750, vue: 75_000, dom: 71_750 },
  next: { react: 74_500 },
};
