# shellcheck shell=bash
# What the checks of whole builds share: a scratch folder, and a count of what passed.

work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
passed=0
failed=0

# Copies what a commit would hold, and nothing that was built.
copy_checkout() {
  mkdir -p "$1"
  git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "$1"
}

# usage: expect WHAT TEXT COMMAND...   TEXT is all that it prints, on both streams, and "exit N" unless N is 0.
expect() {
  local what=$1 expected=$2 actual
  shift 2
  actual=$("$@" 2>&1 || echo "exit $?")
  if [[ $actual == "$expected" ]]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $what"
    diff <(echo "$expected") <(echo "$actual") || true
  fi
}

finish() {
  echo "$passed passed, $failed failed"
  ((failed == 0))
}
