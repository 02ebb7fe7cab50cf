# shellcheck shell=bash disable=SC2154
# The checks that try-packages runs. Each starts in an empty home folder.

web=$shelf/linux/examples/lake.foodweb
log_classes=STAGEWEB_JAVA_OPTIONS=-Xlog:class+load:file=classes.log

# simulates_the_lake [VARIABLE=VALUE]... COMMAND...
simulates_the_lake() {
  local said
  said=$(as_user "$@" simulate "$web" --until 90 --every 30 2>&1)
  [ "$(grep -cE '^(0|30|60|90)(,[0-9.e-]+){10}$' <<<"$said")" -eq 4 ]
  # Nothing but our own notes may come with the table.
  [ "$(grep -cvE '^(Assumed: |time,Green algae,|[0-9]+,)' <<<"$said")" -eq 0 ]
}

used_the_cache() {
  grep -q 'org.stageweb.engine.Simulation source: shared objects file' classes.log
}

bundles_in() {
  find "$@" -path '*/plugins/*.jar' ! -name 'org.stageweb.*' | sed 's|.*/||; s/_[0-9]*\.[0-9].*//' | sort -u
}

checksums_match() {
  cd "$packages" || return
  [ "$(sha256sum --check SHA256SUMS | grep -c ': OK$')" -eq 4 ]
}

notices_name_every_bundle_and_no_other() {
  local top
  # shellcheck disable=SC2016
  diff <(bundles_in "$shelf" "$packages/update-site") \
    <(grep '^| ' "$shelf/linux/THIRD-PARTY-NOTICES.md" | cut -d '|' -f 4 | grep -o '`[^`]*`' | tr -d '`' | sort)
  for top in "$shelf"/* "$packages/update-site"; do
    cmp "$top/THIRD-PARTY-NOTICES.md" "$shelf/linux/THIRD-PARTY-NOTICES.md"
    grep -q 'Eclipse Public License - v 2.0' "$top/LICENSE"
    grep -q 'Version 2.0, January 2004' "$top/licences/Apache-2.0.txt"
    grep -q 'UNICODE LICENSE V3' "$top/licences/Unicode-3.0.md"
    grep -q 'MIT License' "$top/licences/com.github.weisj.jsvg/LICENSE"
    grep -q 'Apache Commons CSV' "$top/licences/org.apache.commons.commons-csv/NOTICE.txt"
  done
  grep -q 'CLASSPATH' "$shelf/linux/runtime/legal/java.base/LICENSE"
}

update_site_holds_the_feature_and_the_sources_of_the_api() {
  unzip -q "$packages"/*-update-site.zip content.jar 'plugins/org.stageweb.api.source_*'
  unzip -q content.jar
  grep -q "<unit id='org.stageweb.feature.feature.group'" content.xml
  grep -q "<unit id='org.stageweb.api.source'" content.xml
  unzip -q plugins/*.jar org/stageweb/api/dynamics/Model.java
}

starts_from_its_cache() {
  simulates_the_lake "$log_classes" "$1/stageweb"
  used_the_cache
  [ "$(ls -A)" = classes.log ]
}

many_copies_run_the_shards_of_an_experiment() {
  local shard copy copies=()
  local experiment=(run "$1/examples/bland-2019.scenario" --replicates 4 --set until=180 --threads 1)
  for shard in 1 2 3 4; do
    as_user "$1/stageweb" "${experiment[@]}" --shard "$shard/4" --out "shard $shard" &
    copies+=($!)
  done
  for copy in "${copies[@]}"; do wait "$copy"; done
  as_user "$1/stageweb" merge shard\ * --out merged
  as_user "$log_classes" "$1/stageweb" "${experiment[@]}" --out whole
  [ "$(wc -l <whole/replicates.csv)" -eq 13 ]
  cmp merged/replicates.csv whole/replicates.csv
  grep -q 'jdk.incubator.vector.DoubleVector ' classes.log
}

builds_and_uses_a_plugin() {
  as_user "$1/stageweb" new-plugin 'my model' --id mine
  as_user "$1/stageweb" build-plugin 'my model' --out .stageweb/dropins
  simulates_the_lake bash -c 'exec "$@" --model mine' - "$1/stageweb"
  rm .stageweb/dropins/*.jar
  if as_user "$1/stageweb" simulate "$web" --model mine 2>errors; then return 1; fi
  grep -q "model.*'mine'" errors
}

opens_the_window() {
  local screen window
  Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -ac 3>display &
  screen=$!
  # shellcheck disable=SC2064
  trap "kill $screen" EXIT
  until [ -s display ]; do sleep 0.1 && kill -0 $screen; done
  export DISPLAY
  DISPLAY=:$(<display)
  # shellcheck disable=SC2016
  as_user "DISPLAY=$DISPLAY" bash -c 'echo $$ >pid && exec "$@"' - "$shelf/linux/stageweb" "$web" &
  window=$!
  # shellcheck disable=SC2064
  trap "kill \$(<pid) $screen; wait" EXIT
  timeout 120 xdotool search --sync --onlyvisible --name 'lake.*StageWeb'
  kill -0 $window
  [ "$(readlink "/proc/$(<pid)/exe")" = "$shelf/linux/runtime/bin/java" ]
  if grep '^!ENTRY [^ ]* 4' .stageweb/.metadata/.log; then return 1; fi
}

starts_with_a_damaged_cache() {
  local cache size
  mkdir copy
  cp -Rp "$shelf/linux"/{find-java.sh,lib,plugins,stageweb} copy
  ln -s "$shelf/linux/runtime" copy
  cache=(copy/lib/*.aot)
  chmod u+w "${cache[0]}"
  simulates_the_lake "$log_classes" copy/stageweb
  used_the_cache
  size=$(wc -c <"${cache[0]}")
  dd if=/dev/zero "of=${cache[0]}" bs=4096 seek=$((size / 3 / 4096)) count=1000 conv=notrunc
  simulates_the_lake copy/stageweb
  truncate --size=$((size / 2)) "${cache[0]}"
  simulates_the_lake copy/stageweb
}

# Only the scripts and the layout can be tried here, with this machine's Java.
macos_scripts_make_a_cache_and_explain_a_failure() {
  local java=("JAVA_HOME=$shelf/linux/runtime") first app=$shelf/macos/StageWeb.app/Contents
  ls "$app"/Resources/plugins/org.eclipse.swt.cocoa.macosx.{aarch64,x86_64}_*
  simulates_the_lake "${java[@]}" "$shelf/macos/stageweb" &
  first=$!
  simulates_the_lake "${java[@]}" "$shelf/macos/stageweb"
  wait $first
  # One cache comes of the two starts, and no scratch folder stays.
  # shellcheck disable=SC2016
  timeout 600 bash -c 'until [[ $(echo .cache/stageweb/*) =~ ^[^\ ]*aot\ [^\ ]*begun$ ]]; do sleep 0.2; done'
  simulates_the_lake "${java[@]}" "$log_classes" "$shelf/macos/stageweb"
  used_the_cache

  mkdir tools
  printf '#!/bin/sh\necho "$@" >dialog\n' >tools/osascript
  chmod +x tools/osascript
  if as_user "${java[@]}" "PATH=$PWD/tools:$scratch/bin" "$app/MacOS/open-workbench"; then return 1; fi
  grep -q 'display alert .* the workbench needs a display' dialog
}

windows_class_path_runs_a_command() {
  ls "$shelf"/windows/{stageweb.cmd,plugins/org.eclipse.swt.win32.*}
  simulates_the_lake LC_ALL=C.UTF-8 "$shelf/linux/runtime/bin/java" "-Dstageweb.home=$shelf/windows/." \
    -cp "$shelf/windows/lib/start.jar" org.stageweb.launcher.Launcher
}
