# shellcheck shell=bash
# System packages, by their Debian names: installed where that is allowed, else named with the command to run.

install_packages() {
  local elevate=()
  if ! command -v apt-get >/dev/null; then
    echo "stageweb: please install $* with your system's package manager" >&2
    exit 2
  fi
  if [ "$(id -u)" -ne 0 ]; then
    if ! sudo -n true 2>/dev/null; then
      echo "stageweb: system packages are missing. Run: sudo apt-get install $*" >&2
      exit 2
    fi
    elevate=(sudo -n)
  fi
  echo "Installing $*" >&2
  ${elevate[@]+"${elevate[@]}"} apt-get update -qq >&2
  ${elevate[@]+"${elevate[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

is_installed() {
  # Newer releases add t64 to the names of libraries.
  [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$1" "$1t64" 2>/dev/null) == *ii* ]]
}

need_packages() {
  command -v dpkg-query >/dev/null || return 0
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  if [ ${#missing[@]} -gt 0 ]; then install_packages "${missing[@]}"; fi
}

need_window_packages() {
  need_packages libgtk-3-0 fonts-dejavu-core
}
