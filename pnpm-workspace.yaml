packages:
  - packages/*
  - apps/*
  - tooling/*
engineStrict: true
updateNotifier: false
allowBuilds:
  esbuild: false
