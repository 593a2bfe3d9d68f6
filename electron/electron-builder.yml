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
beforePack: electron/before-pack.mjs
afterSign: electron/notarize.mjs
# @slot builder-settings
electronFuses:
  # Setting fuses breaks Electron's own signature, and Apple Silicon runs nothing without one.
  resetAdHocDarwinSignature: true
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
mac:
  target:
    - dmg
    # @slot mac-targets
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
  # The product's name may hold signs that an AppImage refuses.
  executableName: '{{name}}'
  syncDesktopName: true
toolsets:
  # The older runtime needs libfuse2, and always turns Chromium's sandbox off.
  appimage: 1.0.3
