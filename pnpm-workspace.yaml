packages:
  - packages/*
  - playground
  - e2e
  - bench
  - tooling

# What tooling/ installs is used from every folder.
publicHoistPattern:
  - "@eslint/js"
  - "@sveltejs/vite-plugin-svelte"
  - "@vitest/coverage-v8"
  - eslint
  - eslint-import-resolver-typescript
  - eslint-plugin-*
  - fast-check
  - globals
  - jsdom
  - prettier
  - typescript-eslint
  - vitest

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - esbuild
  - keytar

savePrefix: ""
