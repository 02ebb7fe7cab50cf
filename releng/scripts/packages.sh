# shellcheck shell=bash
# System packages, by their Debian names. They are installed only if the user agrees; else the command is named.

# may_install COMMAND. STAGEWEB_INSTALL=yes agrees in advance, as CI does.
may_install() {
  local answer
  if [ "${STAGEWEB_INSTALL:-}" = yes ]; then return 0; fi
  [ -t 0 ] && [ -t 2 ] || return 1
  read -r -p "System packages are missing. Run '$1' now? [y/N] " answer || return 1
  [[ $answer == [yY] || $answer == [yY][eE][sS] ]]
}

install_packages() {
  local elevate=() command="apt-get install $*"
  if ! command -v apt-get >/dev/null; then
    echo "stageweb: please install $* with your system's package manager" >&2
    exit 2
  fi
  if [ "$(id -u)" -ne 0 ]; then
    elevate=(sudo)
    command="sudo $command"
  fi
  if ! may_install "$command"; then
    echo "stageweb: system packages are missing. Run: $command" >&2
    echo "Or set STAGEWEB_INSTALL=yes to have them installed." >&2
    exit 2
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
