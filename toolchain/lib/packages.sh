# shellcheck shell=bash
# Sourced by the scripts in toolchain/.

# need_packages PKG...: installs those of the Debian packages that are missing, as root or through
# sudo. Where it cannot, it prints what to install and fails. It writes to standard error only and
# leaves standard input alone. Without dpkg it cannot tell what is missing, so it names them all
# and lets the caller go on. A daemon that it installs is stopped and disabled.
need_packages() {
  (($#)) || return 0
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "lcdbus: this needs your system's equivalents of these Debian packages: $*" >&2
    return 0
  fi

  local package missing=() as_root=()
  for package; do
    if [[ $(dpkg-query -W -f '[${db:Status-Status}]' "$package" 2>/dev/null) != *'[installed]'* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0

  local remedy="lcdbus: as root, run: apt-get update && apt-get install ${missing[*]}"
  if (($(id -u) == 0)); then
    echo "lcdbus: installing ${missing[*]} with apt-get, as root" >&2
  elif command -v sudo >/dev/null; then
    echo "lcdbus: installing ${missing[*]} with apt-get, through sudo" >&2
    as_root=(sudo)
  else
    echo "$remedy" >&2
    return 1
  fi

  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  # One unreachable source fails the update, yet the others may have all that is needed.
  "${apt[@]}" update </dev/null >&2 || true
  if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2; then
    echo "$remedy" >&2
    return 1
  fi

  # Debian starts a daemon as it installs it, and at every boot. Only the program is wanted.
  for package in "${missing[@]}"; do
    if [[ -x /etc/init.d/$package ]]; then
      "${as_root[@]}" invoke-rc.d "$package" stop </dev/null >&2 || return 1
      "${as_root[@]}" update-rc.d "$package" disable </dev/null >&2 || return 1
    fi
  done
}

# need_npm_package NAME@VERSION SHA256 FOLDER: unpacks it there, unless that has been done. None of
# its scripts is run. It exits with 125 if it cannot.
need_npm_package() {
  local partial=$3.partial
  [[ ! -d $3 ]] || return 0
  command -v npm >/dev/null || need_packages npm || exit 125
  rm -rf "$partial"
  mkdir -p "$partial/package"
  if ! (cd "$partial" && timeout 600 npm pack --silent --ignore-scripts "$1") </dev/null >&2; then
    echo "lcdbus: npm cannot fetch $1" >&2
    exit 125
  fi
  if [[ $(cat "$partial"/*.tgz | sha256sum) != "$2  -" ]]; then
    echo "lcdbus: $1 does not have the expected hash" >&2
    exit 125
  fi
  tar -xzf "$partial"/*.tgz -C "$partial/package" --strip-components 1
  mv "$partial/package" "$3"
  rm -rf "$partial"
}
