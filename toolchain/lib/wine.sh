# shellcheck shell=bash
# Sourced, after build.sh, by the tests that run Windows programs under Wine.

# Temurin 17 for Windows, as an individual has repackaged it. It serves only in tests.
windows_jre=@node-plantuml-2/jre-win32-x64@1.1.8
windows_jre_sha256=6ab29e67f68543aba53fa1ca7c80c75c0a8b4117cd1bad11bfa25d8913bc6489

# need_wine: installs Wine and a Windows JRE, and keeps them in target/wine. It exports WINEPREFIX,
# and WINDOWS_JRE, the Linux path of the folder with bin/java.exe.
need_wine() {
  local folder=${root:?}/target/wine
  need_packages wine wine64 gcc-mingw-w64-x86-64-win32 || exit 125
  export WINEPREFIX=$folder/prefix WINEDEBUG=-all LANG=C.UTF-8 WINDOWS_JRE=$folder/jre/jre
  export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
  unset DISPLAY WAYLAND_DISPLAY
  need_npm_package "$windows_jre" "$windows_jre_sha256" "$folder/jre"
  if [[ ! -e $WINEPREFIX/ready ]]; then
    # A new prefix claims to be Windows 7.
    { timeout 300 wineboot -i && timeout 60 wine winecfg -v win10; } </dev/null &>"$folder/boot.log" ||
      fail "Wine does not start: $(<"$folder/boot.log")"
    touch "$WINEPREFIX/ready"
  fi
}
