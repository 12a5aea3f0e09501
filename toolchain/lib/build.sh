# shellcheck shell=bash
# Sourced by the scripts that run a module of this checkout. It must suit macOS too, with its
# bash 3.2 and BSD tools, which `toolchain/test --macos` checks.

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source-path=SCRIPTDIR source=packages.sh
source "$root/toolchain/lib/packages.sh"

fail() {
  echo "lcdbus: $*" >&2
  exit 125
}

newest_jdk() {
  "$root/toolchain/lib/newest-jdk" "$@"
}

missing_packages() {
  newest_jdk >/dev/null || echo default-jdk-headless
  command -v mvn >/dev/null || echo maven
  command -v gcc >/dev/null || echo gcc
  gcc -E -include stdio.h - </dev/null &>/dev/null || echo libc6-dev
  command -v make >/dev/null || echo make
}

# Prints a line for each tool that a Mac lacks.
macos_remedies() {
  local complaint
  newest_jdk >/dev/null || echo "  JDK 17 or later: run 'brew install openjdk', or set LCDBUS_JAVA_HOME"
  command -v mvn >/dev/null || echo "  Maven: run 'brew install maven', or with MacPorts 'sudo port install maven3'"
  # Until the tools are installed, cc and make are stubs that open a dialog.
  if ! xcode-select -p &>/dev/null; then
    echo "  Apple's command-line tools: run 'xcode-select --install'"
  elif ! complaint=$(cc -E -include stdio.h - </dev/null 2>&1 >/dev/null); then
    echo "  a C compiler that works: run 'xcode-select --install', or do as cc says: $complaint"
  fi
}

# On macOS it installs nothing, and only says what is missing.
install_tools() {
  local missing
  if [[ $(uname -s) == Darwin ]]; then
    missing=$(macos_remedies)
    [[ -z $missing ]] || fail "cannot build without"$'\n'"$missing"
    return
  fi
  # shellcheck disable=SC2046 # one word for each package
  need_packages $(missing_packages) || exit 125
  missing=$(missing_packages)
  [[ -z $missing ]] || fail "cannot build without ${missing//$'\n'/ } (the JDK must be 17 or later)"
}

# take_lock SECONDS: locks the file on descriptor 9, or fails after that time. The kernel frees the
# lock when its holder ends, however that happens. macOS has the system call, but not the command.
take_lock() {
  if command -v flock >/dev/null; then
    flock -w "$1" 9
  else
    perl -MFcntl=:flock -e '
      open(my $file, ">&=", 9) or die "descriptor 9: $!\n";
      $SIG{ALRM} = sub { exit 1 };
      alarm $ARGV[0];
      exit !flock($file, $ARGV[0] ? LOCK_EX : LOCK_EX | LOCK_NB)' "$1"
  fi
}

# Hashes what a build depends on: the sources' names and contents, the JDK and the processor.
fingerprint() (
  local hash=(sha256sum)
  command -v sha256sum >/dev/null || hash=(shasum -a 256)
  cd "$root" || exit
  {
    newest_jdk || true
    uname -m
    find pom.xml .mvn java native benchmarks \
      \( -name target -o -name .DS_Store -o -path 'java/*/src/test' -o -path native/build -o -path 'native/test*' -o -path native/standins \) -prune \
      -o -type f -print0 | LC_ALL=C sort -z | xargs -0 "${hash[@]}"
  } | "${hash[@]}" | cut -c 1-16
)

build() (
  local module=$1 copy=$2 copies=${2%/*}
  cd "$root" || exit
  { mkdir -p "$copies" && exec 9>target/run.lock; } || fail "cannot build in $root; use a checkout that you can write to"
  if ! take_lock 0; then
    echo "lcdbus: waiting for another build" >&2
    take_lock 1800 || fail "another build has held $root/target/run.lock for 30 minutes; stop it"
  fi
  [[ ! -d $copy ]] || return 0

  echo "lcdbus: building" >&2
  # Maven and make go by dates, and would keep the output of a source that was deleted.
  rm -rf {java/*,benchmarks}/target/{classes,maven-status,lib,*.jar} native/build
  JAVA_HOME=$(newest_jdk 17 21 || newest_jdk) \
    mvn -q -B -Dquick -Dmaven.test.skip=true -pl "$module" -am package 9>&- ||
    fail "the build failed; its output is above"
  rm -rf "${copies:?}"/*
  mkdir "$copies/new"
  cp -R "$module/target/lib" "$copies/new/"
  cp "$module"/target/lcdbus-*.jar "$copies/new/main.jar"
  mv "$copies/new" "$copy"
)

# need_built MODULE: builds it if it is stale, and sets $built to a folder with its main.jar and lib/.
# The folder is a copy named after the sources, so a Maven build beside it cannot disturb a run.
need_built() {
  local copies=$root/target/run/${1##*/}
  built=$copies/$(fingerprint)
  if [[ ! -d $built ]]; then
    install_tools
    built=$copies/$(fingerprint)
    build "$1" "$built" </dev/null >&2
    # set -e in bash 3.2 overlooks a subshell that fails.
    [[ -d $built ]] || exit 125
  fi
}
