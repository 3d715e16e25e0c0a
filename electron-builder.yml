appId: app.cohortbid.desktop
copyright: Copyright © 2026 The CohortBid developers
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
publish: null

# Everything but better-sqlite3 is bundled, and its Node-API binaries load in Electron as they are.
npmRebuild: false
files:
  - dist/{main,preload,service,job}.cjs
  - dist/icon.png
  - dist/renderer
  - migrations
  - '!node_modules/node-addon-api'
  # `build` is the binary for the stand-in Electron, which would be preferred to the prebuilt ones.
  - '!node_modules/better-sqlite3/{build,deps,src}'
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/app-licences.txt, to: THIRD-PARTY-LICENCES.txt }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks Electron's own signature, and Apple silicon starts nothing without one.
  resetAdHocDarwinSignature: true

# Each target keeps only its own SQLite binary, by name: `${platform}` would be the build machine's.
# A list of nothing but exclusions would bring in the whole checkout, so each also names package.json.
win:
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}.node)']
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  deleteAppDataOnUninstall: false

mac:
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}.node)']
  target: [{ target: dmg, arch: [arm64, x64] }]
  category: public.app-category.productivity

linux:
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(linux-${arch}.node)']
  target: [deb, AppImage, tar.gz]
  # `cohortbid` is the command's name.
  executableName: cohortbid-desktop
  syncDesktopName: true
  icon: build/icon.svg
  category: Science
  synopsis: Truthful participant auctions for labs
  maintainer: The CohortBid developers

extraMetadata:
  # The deb target demands a home page. The project has none, so this is the paper behind it.
  homepage: https://arxiv.org/abs/1302.5724
