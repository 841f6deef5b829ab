packages:
  - packages/*
  - apps/*
  - tooling/*
engineStrict: true
updateNotifier: false
allowBuilds:
  esbuild: false
overrides:
  # Its later versions need Node 22.
  knip>strip-json-comments: 5.0.3
