# shellcheck shell=sh
# Starts the JVM for the launchers. An ordinary run calls no program but wc.
# shellcheck disable=SC3013 # -nt and -ot are in every sh, and in POSIX since 2024.

fail() {
  printf 'paritykit: %s\n  %s\n' "$1" "$2" >&2
  exit 2
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] ||
      fail "JAVA_HOME is $JAVA_HOME, which has no bin/java" "Point it at Java 17 or later, or unset it."
  else
    java=$(command -v java) ||
      fail "needs Java 17 or later, and 'java' is not on the PATH" \
        "Install a JDK (Debian, Ubuntu: apt install default-jdk-headless), or set JAVA_HOME."
  fi
}

# Java would cut such a path in two, and would not start without a working directory.
check_places() {
  case $1 in
    *:*) fail "Java cannot run from $1, since that path has a colon" "Rename or move the folder." ;;
  esac
  [ -d "${PWD:-}" ] || fail "the working directory no longer exists" "Change to another."
}

# Java reads arguments and file names by the locale, and the C locale knows only ASCII.
choose_locale() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *.[Uu][Tt][Ff]*)
      # The locale that is named may not be installed.
      if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
        export LC_ALL=C.UTF-8
      fi
      ;;
  esac
}

# A job is a few large arrays. So they skip a small young generation, as does what has survived it
# once.
choose_flags() {
  flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=85
    -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=20
    -XX:Tier3CompileThreshold=500 -XX:Tier3BackEdgeThreshold=4000"
  given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  case $given in
    *-XX:+Use*GC*) ;;
    *) flags="$flags -XX:+UseSerialGC -Xmn16m -XX:PretenureSizeThreshold=256k
      -XX:MaxTenuringThreshold=0 -XX:SurvivorRatio=100" ;;
  esac
}

# The optimising compiler gains up to a quarter on a long run, and costs a short one more than that.
# A JVM cannot turn to it later, so it runs where the call promises long work on one core.
choose_compilers() {
  case $given in *Tiered* | *CICompilerCount* | *CompilationMode*) return ;; esac
  case " $* " in
    *" --algorithm"[\ =]"auto "*) ;;
    *" --algorithm"[\ =]* | *" --audit "*) return ;;
  esac
  flags="$flags -XX:TieredStopAtLevel=1"
  if [ -d /sys/devices/system/cpu/cpu0 ] && ! [ -d /sys/devices/system/cpu/cpu2 ]; then
    flags="$flags -XX:CICompilerCount=1"
  fi
}

# The page's server lives for hours beside a browser. So its collector makes only short pauses and
# gives memory back, it leaves half the machine alone, and it has time for the optimising compiler.
choose_server_flags() {
  flags="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=50"
  case $given in
    *-XX:+Use*GC*) ;;
    *) flags="$flags -XX:+UseG1GC -XX:MaxGCPauseMillis=30 -XX:G1PeriodicGCInterval=30000" ;;
  esac
}

# Huge pages pay for gigabytes of arrays. Below that, a virtual machine that must first fetch them
# from its host loses more than they gain. The first file of the call tells the size, but for a
# specification, which may grow to any.
choose_pages() {
  [ -d /sys/kernel/mm/transparent_hugepage ] || return 0
  for argument; do
    if [ -f "$argument" ] && [ -r "$argument" ]; then
      if [ "${argument##*.}" = mcrl2 ] || [ "$(wc -c <"$argument")" -ge 200000000 ] 2>/dev/null; then
        flags="$flags -XX:+UseTransparentHugePages"
      fi
      return
    fi
  done
}

# A class-data archive halves the start-up. It fits one jar at one place, and one JVM: its key
# file holds both paths and bears the JVM's time, and its stamp bears the jar's.
archive_fits() {
  [ -f "$archive.key" ] && IFS= read -r key <"$archive.key" && [ "$key" = "$1 $java" ] &&
    same_time "$archive.key" "$java" && same_time "$archive.stamp" "$1"
}

same_time() {
  [ -f "$1" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# If the JVM cannot make an archive, the key is written all the same, so that it is tried once.
make_archive() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  rm -f -- "$archive.tried"
  work=$archive.$$
  mkdir -p -- "$work" || return 1
  # shellcheck disable=SC2086 # The flags are words.
  if "$java" $flags -XX:DumpLoadedClassList="$work/classes" -cp "$1" \
    org.paritykit.cli.packaging.Training "$work" &&
    "$java" $flags -Xshare:dump -XX:SharedClassListFile="$work/classes" \
      -XX:SharedArchiveFile="$work/archive" -cp "$1"; then
    mv -f -- "$work/archive" "$archive"
  else
    rm -f -- "$archive"
  fi
  printf '%s\n' "$1 $java" >"$work/key" && touch -r "$java" "$work/key" &&
    touch -r "$1" "$archive.stamp" && mv -f -- "$work/key" "$archive.key"
  rm -rf -- "$work"
)

# The archive lies beside the jar or, where that folder is read-only, in the user's cache.
choose_archive() {
  cached=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/paritykit/paritykit.jsa
  case $cached in *:*) cached=/dev/null/paritykit.jsa ;; esac
  for archive in "${1%.jar}.jsa" "$cached"; do
    if archive_fits "$1"; then return; fi
  done
  case $("$java" -version 2>&1) in
    *'version "1.'* | *'version "9'[.\"]* | *'version "1'[0-6][.\"]*)
      fail "needs Java 17 or later, and $java is older" "Install a newer one, and set JAVA_HOME."
      ;;
  esac
  for archive in "${1%.jar}.jsa" "$cached"; do
    if make_archive "$1" </dev/null >/dev/null 2>&1; then return; fi
  done
  archive=
}

# A JVM that cannot start exits with 1, which scripts would take for a failed expectation. So each
# new set of options is tried first, and then remembered beside the archive.
try_options() {
  # shellcheck disable=SC3045 # A shell without it gives the same answer each time.
  options="${JAVA_OPTS:-}|${JAVA_TOOL_OPTIONS:-}|${JDK_JAVA_OPTIONS:-}|${_JAVA_OPTIONS:-}|$(ulimit -v 2>&1)"
  if [ -r "$archive.tried" ] && IFS= read -r tried <"$archive.tried" && [ "$tried" = "$options" ]; then
    return
  fi
  # shellcheck disable=SC2086 # The flags are words.
  if said=$("$java" $flags ${JAVA_OPTS:-} -cp "$1" org.paritykit.cli.Main --version 2>&1 </dev/null); then
    case $said in
      *'paritykit '[0-9]*)
        if [ -n "$archive" ]; then { printf '%s\n' "$options" >"$archive.tried"; } 2>/dev/null; fi
        return
        ;;
    esac
  fi
  printf '%s\n' "$said" | head -n 10 >&2
  fail "Java did not start the program" \
    "Check JAVA_OPTS, JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS; a size is written as in -Xmx8g."
}

run_jar() {
  jar=$1
  shift
  choose_locale
  choose_flags
  choose_compilers "$@"
  choose_pages "$@"
  # Line editing calls native code, which Java 24 and later must allow. Other commands start sooner without.
  if [ "${1:-}" = simulate ] && [ -t 0 ]; then native=--enable-native-access=ALL-UNNAMED; else native=; fi
  choose_archive "$jar"
  if [ "${1:-}" = view ]; then choose_server_flags; fi
  set -f
  try_options "$jar"
  terminals=none
  if [ -t 1 ]; then terminals=out; fi
  if [ -t 2 ]; then terminals=$terminals,err; fi
  if [ -t 0 ]; then terminals=$terminals,in; fi
  set -- -Dparitykit.terminals="$terminals" -cp "$jar" org.paritykit.cli.Main "$@"
  if [ -f "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
  # shellcheck disable=SC2086 # The flags are words.
  exec "$java" $flags $native ${JAVA_OPTS:-} "$@"
}
