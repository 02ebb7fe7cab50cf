# shellcheck shell=bash disable=SC2154
# Builds and tests a checkout. Sourced by ./stageweb, which sets $checkout.

maven_version=3.9.16
work=$checkout/.build

# An edition sets these anew. It may also know, from the log, why its build failed.
product=$work/product
built=$checkout/releng/org.stageweb.product/target
sources=(pom.xml bundles features releng targetplatform examples)
maven_options=()
explain_failure() { false; }

# shellcheck source=features/org.stageweb.feature/rootfiles/find-java.sh
. "$checkout/features/org.stageweb.feature/rootfiles/find-java.sh"
# shellcheck source=releng/scripts/packages.sh
. "$checkout/releng/scripts/packages.sh"

# Tycho needs Maven 3.9. Any Maven can fetch that one, through whatever repository it is set up to use.
find_maven() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/stageweb download
  mvn=$cache/apache-maven-$maven_version/bin/mvn
  if [ ! -x "$mvn" ]; then
    command -v mvn >/dev/null || install_packages maven
    echo "Fetching Maven $maven_version" >&2
    mkdir -p "$cache"
    download=$(mktemp -d "$cache/download.XXXXXX")
    (cd "$download" && mvn -q -B dependency:copy -DoutputDirectory=. \
      -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" >&2 && tar -xzf ./*.tar.gz)
    [ -x "$mvn" ] || mv "$download/apache-maven-$maven_version" "$cache/"
    rm -rf "$download"
  fi
  # A mirror or proxy named in the system's Maven settings must keep working.
  maven_settings=()
  if [ -f /etc/maven/settings.xml ]; then maven_settings=(--global-settings /etc/maven/settings.xml); fi
}

maven() {
  find_java javac || exit 2
  export JAVA_HOME=$java_home
  find_maven
  # Maven's runs are too short for the optimising compiler to pay.
  (cd "$checkout" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    ${display_wrapper[@]+"${display_wrapper[@]}"} "$mvn" --batch-mode --no-transfer-progress \
    ${maven_settings[@]+"${maven_settings[@]}"} ${maven_options[@]+"${maven_options[@]}"} "$@")
}

is_stale() {
  [ ! -e "$product/.built" ] || [ -n "$(cd "$checkout" && find "${sources[@]}" \
    \( -name target -o -name src-gen -o -name '.?*' -o -name pom.tycho \) -prune \
    -o \( -type f -o -path '*/src/*' \) -newer "$product/.built" -print -quit)" ]
}

# Leaves a product for each platform in $built/products.
# shellcheck disable=SC2120
run_tycho() {
  touch "$work/started"
  if ! maven clean package -DskipTests "$@" >"$work/build.log" 2>&1; then
    if explain_failure "$work/build.log"; then exit 2; fi
    # One mirror for several sites draws hundreds of warnings, which would crowd out the fault.
    grep -v 'associated with multiple IDs' "$work/build.log" | grep -A 3 -E '^\[(ERROR|WARNING)' | head -n 60 >&2 ||
      tail "$work/build.log" >&2
    echo "stageweb: the build failed; its log is $work/build.log" >&2
    exit 1
  fi
}

# make_installation FROM TO copies the product that Tycho left under FROM, without p2's records, and adds its lib.
make_installation() {
  local from jars
  from=$(dirname "$(find "$1" -type d -name plugins -print -quit)")
  rm -rf "$2"
  cp -Rp "$from" "$2"
  (cd "$2" && rm -rf artifacts.xml configuration features p2 ./*.ini)
  jars=("$2"/plugins/org.eclipse.osgi_* "$2"/plugins/org.stageweb.launcher_*)
  "$java_home/bin/java" -cp "${jars[0]}:${jars[1]}" org.stageweb.launcher.StartJars "$2"
}

install_product() {
  make_installation "$1" "$product"
  "$product/prepare-start" >>"$work/build.log" 2>&1 || echo "Warning: no start cache; see $work/build.log" >&2
  mv "$work/started" "$product/.built"
}

build_product() {
  is_stale || return 0
  echo "Building StageWeb. The first build downloads its libraries and takes a few minutes." >&2
  run_tycho
  install_product "$built/products"
}

# Commands that start together wait for one build.
with_build_lock() {
  find_java javac || exit 2
  if ! mkdir -p "$work" 2>/dev/null || [ ! -w "$work" ]; then
    echo "stageweb: this checkout must be built, but $work cannot be written" >&2
    exit 2
  fi
  (
    if command -v flock >/dev/null; then flock 9; fi
    "$@"
  ) 9>"$work/lock"
}

build_if_stale() {
  if is_stale; then with_build_lock build_product; fi
}

# Some tests start the built product, so it comes first.
run_tests() {
  need_window_packages
  local screen=()
  # Some tests move the pointer and type, so they get a screen of their own even where there is one.
  if [ "$(uname)" = Linux ]; then
    unset WAYLAND_DISPLAY
    need_packages xvfb xauth openbox libxtst6 libxi6 libxrender1
    screen=(xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24 -nolisten tcp'
      sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh)
  fi
  build_if_stale
  # The user's own plug-ins stay out of the tests.
  export STAGEWEB_STATE=$work/test-state
  unset STAGEWEB_PLUGINS
  display_wrapper=(${screen[@]+"${screen[@]}"})
  maven clean verify --projects '!org.stageweb:org.stageweb.product' "$@"
}
