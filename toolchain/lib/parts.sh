# shellcheck shell=bash
# Sourced by toolchain/test: runs named parts, side by side if asked, and sums them up.

part_limit=20m
part_logs=$(mktemp -d)
trap 'rm -rf "$part_logs"' EXIT

stop_parts() {
  jobs -p | xargs -r kill
  wait
  exit 130
}
trap stop_parts INT TERM

# part NAME COMMAND...: runs the command, then prints its output in one piece. A failure stops no
# other part. End the line with & to go on at once; `wait` before a part that needs a quiet machine.
part() {
  local name=$1 start=$SECONDS verdict=passed
  shift
  trap stop_parts INT TERM # a subshell has lost it
  echo "$name: unfinished" >"$part_logs/$name.result"
  echo "== $name: started"
  timeout -k 10 "$part_limit" "$@" </dev/null >"$part_logs/$name.log" 2>&1 &
  wait $! || verdict="FAILED with status $?"
  echo "$name: $verdict in $((SECONDS - start)) s" >"$part_logs/$name.result"
  {
    flock 9
    echo "== $name: $*"
    cat "$part_logs/$name.log"
    echo "== $(<"$part_logs/$name.result")"
  } 9>"$part_logs/lock"
}

# skip NAME REASON: lists a part that cannot run here. It does not fail the run.
skip() {
  echo "$1: SKIPPED, as $2" >"$part_logs/$1.result"
}

# Waits for every part, lists them, and fails if any that ran has not passed.
sum_up() {
  wait
  echo "== all parts, in $SECONDS s"
  cat "$part_logs"/*.result
  ! grep -qv -e ': passed in ' -e ': SKIPPED, ' "$part_logs"/*.result
}
