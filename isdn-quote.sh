#!/bin/sh
# Runs isdn-quote from a checkout, building it first when the sources are newer than the jar.

self=$0
while [ -h "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname -- "$self")/$link ;;
  esac
done
case $self in */*) ;; *) self=./$self ;; esac
root=$(CDPATH='' cd -P -- "${self%/*}" && pwd) || exit 70
home=$root/target/launcher
jar=$home/lib/isdn-quote.jar

fail() {
  printf 'isdn-quote: %s\n' "$1" >&2
  exit 70
}

stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/data" -newer "$jar")" ]
}

# A symbolic link is made atomically and can name its owner, so a dead owner's lock can be broken.
lock() {
  until ln -s $$ "$home/lock" 2>/dev/null; do
    owner=$(readlink "$home/lock")
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null && [ "$(readlink "$home/lock")" = "$owner" ]; then
      rm -f "$home/lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$home/lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

build() {
  command -v mvn >/dev/null 2>&1 || fail "Maven is needed to build it, and mvn is not on the PATH; install Maven 3.8 or later."
  printf 'isdn-quote: building; the first time takes a minute or two...\n' >&2
  rm -rf "$home/build"
  : >"$home/started"
  (cd "$root" && mvn -B -q -Dlauncher package) </dev/null >"$home/build.log" 2>&1 || {
    tail -n 20 "$home/build.log" >&2
    fail "the build failed; it needs a JDK 17 or later. The whole log is $home/build.log"
  }
  # Dated from the start of the build, so that a file saved meanwhile counts as newer.
  touch -r "$home/started" "$home/build/isdn-quote.jar"
  rm -f "$home"/lib/*.jsa*
  mv -f "$home/build/isdn-quote.jar" "$jar"
}

if stale; then
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java" >/dev/null 2>&1 ||
    fail "Java was not found; install a JDK 17 or later, and put it on the PATH or in JAVA_HOME."
  { mkdir -p "$home/lib" 2>/dev/null && [ -w "$home" ]; } || fail "it must be built, and $root/target cannot be written."
  lock
  if stale; then build; fi
  rm -f "$home/lock"
  trap - EXIT HUP INT TERM
fi

# The rest is what an installed copy does.
isdn_quote_bin=$root/src/dist/bin
isdn_quote_lib=$home/lib
isdn_quote_examples=$root/examples
# shellcheck source=src/dist/bin/isdn-quote
. "$isdn_quote_bin/isdn-quote"
