packages:
  - packages/*
  - apps/*
  - benchmarks
  - tests

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
