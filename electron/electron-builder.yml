appId: '{{appId}}'
directories:
  output: release
  buildResources: electron/resources
# Everything is bundled, so the archive needs no packages.
files:
  - dist/**/*
  - dist-electron/*.cjs
  - '!node_modules/**/*'
npmRebuild: false
afterSign: electron/notarize.mjs
electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
mac:
  target: dmg
  category: public.app-category.productivity
  hardenedRuntime: true
  entitlements: electron/resources/entitlements.plist
  entitlementsInherit: electron/resources/entitlements.plist
  # The afterSign hook does it.
  notarize: false
win:
  target: nsis
linux:
  target: AppImage
  category: Utility
