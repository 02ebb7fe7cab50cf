# shellcheck shell=bash

# Sets $java_version.
is_recent_java() {
  local line
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  java_version=0
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_RUNTIME_VERSION=\"([0-9][^\"/]*) ]]; then
      java_version=${BASH_REMATCH[1]}
      break
    elif [[ $line =~ ^JAVA_VERSION=\"([0-9][^\"/]*) ]]; then
      java_version=${BASH_REMATCH[1]}
    fi
  done <"$1/release"
  [ "${java_version%%[!0-9]*}" -ge 25 ]
}

# find_java TOOL [FIRST] sets $java_home to a Java 25 or later that has TOOL (java or javac), or says how to get one.
find_java() {
  local on_path
  for java_home in "${2:-/none}" "${JAVA_HOME:-/none}"; do
    if is_recent_java "$java_home" "$1"; then return 0; fi
  done
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || true
  for java_home in "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/*jdk* /opt/java/* \
    {,"${HOME:-/none}"}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-/none}"/.sdkman/candidates/java/* "${HOME:-/none}"/.jdks/*; do
    if is_recent_java "$java_home" "$1"; then return 0; fi
  done
  echo "stageweb: JDK 25 was not found. Install it (sudo apt-get install openjdk-25-jdk, brew install openjdk@25," \
    "or Temurin 25 from https://adoptium.net), or set JAVA_HOME to one." >&2
  return 1
}

# An ahead-of-time cache suits one build of StageWeb, with its files' dates unchanged, and one build of Java.
start_cache_name() {
  local sum
  sum=$(cksum <"$1/lib/start.jar")
  echo "start-${sum%% *}-$(date -r "$1/lib/start.jar" +%s)-$java_version.aot"
}
