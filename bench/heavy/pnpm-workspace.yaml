# This file keeps the folder out of the workspace above, so that only the benchmarks that need it install it.
savePrefix: ""

# It works without its install script.
ignoredBuiltDependencies:
  - sharp
