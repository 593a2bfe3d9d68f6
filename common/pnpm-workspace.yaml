# pnpm asks about each package that has an install script. None of these needs its script.
allowBuilds:
  esbuild: false
  # @slot install-scripts
