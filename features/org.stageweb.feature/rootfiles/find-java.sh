# shellcheck shell=bash
# find_java TOOL sets $java_home to a Java 25 or later that has TOOL (java or javac), or says how to get one.

is_recent_java() {
  local line
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
      [ "${BASH_REMATCH[1]}" -ge 25 ]
      return
    fi
  done <"$1/release"
  return 1
}

find_java() {
  local on_path
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || true
  for java_home in "${JAVA_HOME:-/none}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/*jdk* \
    /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-/none}"/.sdkman/candidates/java/* "${HOME:-/none}"/.jdks/*; do
    if is_recent_java "$java_home" "$1"; then return 0; fi
  done
  echo "stageweb: JDK 25 was not found. Install it (sudo apt-get install openjdk-25-jdk, brew install openjdk@25," \
    "or Temurin 25 from https://adoptium.net), or set JAVA_HOME to one." >&2
  return 1
}
