# shellcheck shell=bash disable=SC2154
# Makes the archives and the update site in .build/packages. Sourced by ./stageweb, after build.sh.

packages=$work/packages
staging=$work/staging
products=$built/products/org.stageweb.product
launchers=$checkout/releng/scripts/launchers
version=$(sed -n 's/^<feature .* version="\([0-9.]*\)\.qualifier".*/\1/p' \
  "$checkout/features/org.stageweb.feature/feature.xml")
name=stageweb-$version

# java.se holds java.sql and java.scripting for Access files, and java.desktop for PDF.
# jdk.compiler and jdk.zipfs serve build-plugin; jdk.charsets, old tables; jdk.xml.dom, the window's styles.
runtime_modules=java.se,jdk.charsets,jdk.compiler,jdk.incubator.vector,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs

# add_licences INSTALLATION TO gathers the licences and notices that the bundles hold, and the texts that some only name.
add_licences() {
  local jar bundle
  mkdir -p "$2/licences"
  cp "$checkout"/{LICENSE,THIRD-PARTY-NOTICES.md} "$2"
  for jar in "$1"/plugins/*.jar; do
    bundle=${jar##*/}
    # 11 means that a pattern matched nothing.
    unzip -qq -j -o "$jar" about.html 'about_files/*' 'license/*' 'META-INF/LICENSE*' 'META-INF/NOTICE*' \
      -d "$2/licences/${bundle%_[0-9]*.*}" 2>/dev/null || [ $? -eq 11 ]
  done
  find "$2/licences" -type d -empty -delete
  cp "$2/licences/org.apache.commons.commons-csv/LICENSE.txt" "$2/licences/Apache-2.0.txt"
  cp "$java_home/legal/java.base/icu.md" "$2/licences/Unicode-3.0.md"
}

add_manual() {
  cp -R "$checkout"/{README.md,CITATION.cff,docs,tutorial} "$1"
  cp "$built"/repository/plugins/org.stageweb.api.source_* "$1/docs/org.stageweb.api-sources.jar"
  find "$1/tutorial" -depth \( -name target -o -name '.polyglot.*' -o -name '.tycho*' \) -exec rm -rf {} +
}

# pack PLATFORM ENDING
pack() {
  local archive=$packages/$name-$1.$2 owner=(--owner=0 --group=0 --numeric-owner)
  # The tar of macOS and the BSDs has other flags for the same, and would pack extended attributes.
  if [[ $(tar --version) != *GNU* ]]; then owner=(--uid 0 --gid 0 --numeric-owner --no-xattrs); fi
  chmod -R u+w,a+rX,go-w "$staging/$1"
  case $2 in
    zip) (cd "$staging/$1" && zip -q -r -X "$archive" .) ;;
    tar.gz) COPYFILE_DISABLE=1 tar "${owner[@]}" -C "$staging/$1" -czf "$archive" "$name" ;;
  esac
}

package_linux() {
  local top=$staging/linux-x86_64/$name
  mkdir -p "${top%/*}"
  make_installation "$products/linux" "$top"
  "$java_home/bin/jlink" --add-modules "$runtime_modules" --no-header-files --no-man-pages --output "$top/runtime" \
    >>"$work/build.log" 2>&1 || { tail -n 5 "$work/build.log" >&2 && exit 1; }
  if [ -f "$java_home/NOTICE" ]; then cp "$java_home/NOTICE" "$top/runtime"; fi
  # jlink keeps only the short version, and the notices promise the vendor and the source's address.
  grep -E '^(IMPLEMENTOR|JAVA_RUNTIME_VERSION|SOURCE|SOURCE_REPO)=' "$java_home/release" >>"$top/runtime/release"
  "$top/prepare-start"
  add_licences "$top" "$top"
  add_manual "$top"
  pack linux-x86_64 tar.gz
}

package_windows() {
  local top=$staging/windows-x86_64/$name
  mkdir -p "${top%/*}"
  make_installation "$products/win32" "$top"
  rm "$top"/{stageweb,prepare-start,find-java.sh}
  cp "$launchers/stageweb.cmd" "$top"
  add_licences "$top" "$top"
  add_manual "$top"
  pack windows-x86_64 zip
}

# One application holds SWT for both processors, and Equinox takes that which suits the Java it finds.
package_macos() {
  local top=$staging/macos/$name inside=StageWeb.app/Contents
  mkdir -p "$top/$inside/MacOS"
  make_installation "$products/macosx/cocoa/aarch64" "$top/$inside/Resources"
  find "$products/macosx/cocoa/x86_64" -path '*/plugins/org.eclipse.swt.cocoa.*' \
    -exec cp {} "$top/$inside/Resources/plugins" \;
  sed "s/@VERSION@/$version/" "$launchers/Info.plist" >"$top/$inside/Info.plist"
  cp "$launchers/open-workbench" "$top/$inside/MacOS"
  ln -s "$inside/Resources/stageweb" "$top/stageweb"
  ln -s "$inside/Resources/examples" "$top/examples"
  add_licences "$top/$inside/Resources" "$top"
  add_manual "$top"
  pack macos tar.gz
}

package_update_site() {
  cp -R "$built/repository" "$staging/update-site"
  add_licences "$staging/update-site" "$staging/update-site"
  pack update-site zip
  mv "$staging/update-site" "$packages"
}

make_archives() {
  local sum=(sha256sum)
  command -v sha256sum >/dev/null || sum=(shasum -a 256)
  need_packages zip unzip
  echo "Building StageWeb for Linux, Windows and macOS." >&2
  run_tycho --activate-profiles packages
  rm -rf "$packages" "$staging"
  mkdir -p "$packages" "$staging"
  if [ "$(uname -sm)" = 'Linux x86_64' ]; then
    install_product "$products/linux"
    package_linux
  else
    echo "Warning: the Linux archive is left out, since its Java runtime can only be made on Linux for x86-64." >&2
  fi
  package_windows
  package_macos
  package_update_site
  rm -rf "$staging"
  (cd "$packages" && "${sum[@]}" "$name"-* >SHA256SUMS)
  printf '%s\n' "$packages"/*
}
