# pnpm 9 refuses this file without a list of packages.
packages: ['.']

# pnpm asks about each package that has an install script. None of these needs its script.
allowBuilds:
  esbuild: false
  # @slot install-scripts
