# shellcheck shell=bash disable=SC2034,SC2154
# Turns the build to the Sirius edition. Sourced by ./stageweb --sirius, after build.sh.

product=$work/sirius
built=$checkout/sirius/org.stageweb.sirius.product/target
sources+=(sirius)
maven_options=(--activate-profiles sirius --projects '!org.stageweb:org.stageweb.product'
  '-Dtest=org/stageweb/sirius/**/*Test' -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false)

if [ -n "${STAGEWEB_SIRIUS_SITE:-}" ]; then
  case $STAGEWEB_SIRIUS_SITE in
    *:/*) site=$STAGEWEB_SIRIUS_SITE ;;
    /*) site=file:$STAGEWEB_SIRIUS_SITE ;;
    *) site=file:$PWD/$STAGEWEB_SIRIUS_SITE ;;
  esac
  maven_options+=("-Dsirius.mirror=${site// /%20}")
fi

# Succeeds, with one message, if the log shows that the build failed for want of a site.
explain_failure() {
  local site
  site=$(sed -n "s/.*Failed to load p2 repository with ID '[^']*' from location \([^ ]*\):\( .*\)*$/\1/p" "$1" | head -n 1)
  [ -n "$site" ] || return 1
  echo "stageweb: the Sirius edition needs the p2 site $site, which cannot be read." \
    "Set STAGEWEB_SIRIUS_SITE to a mirror (see docs/sirius.md), or leave out --sirius to use the built-in editors." >&2
}
