# This file keeps the suite out of the workspace above, so that only those who run it install it.
savePrefix: ""

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - sharp
