#!/usr/bin/env bash
# Submits the unfinished shards as a job array, and a job that merges them.
# Usage: bash submit.sh [SHARDS [JOBS [CLUSTER]]], such as 1-3,7, the ids of earlier arrays to wait for, joined by
# colons, and the cluster that has them.
fail() {
  echo "submit.sh: $1" >&2
  exit "${2:-1}"
}

if [[ ${STAGEWEB:-} == [!/]*/* ]]; then STAGEWEB=$PWD/$STAGEWEB; fi
CDPATH='' cd -- "$(dirname -- "$0")" || exit
if [ -f local.sh ]; then
  if grep -q $'\r' local.sh; then fail "$PWD/local.sh has Windows' line ends; save it with Unix's" 2; fi
  bash -n local.sh || fail "$PWD/local.sh is no valid shell script" 2
fi
# Not yet strict: local.sh and the modules that it loads may end in a false test, or use variables that are not set.
. ./settings.sh
set -euo pipefail

tasks=${1:-}
after=${2:-}
cluster=${3:-}
program=$(command -v "$stageweb") || fail "found no '$stageweb'; set STAGEWEB to the path of the stageweb script" 2

# Prints the ids of this folder's jobs that are in the queue. jobs.txt has a line "id" or "id;cluster" for each.
queued() {
  local name listed
  [ -s jobs.txt ] || return 0
  unset "${!SQUEUE_@}"
  while IFS= read -r name; do
    listed=$(squeue --noheader --all --array --me ${name:+--clusters="$name"} --format='%F %K %T') || return
    awk -v suffix="${name:+;$name}" 'NR == FNR { ours[$0]; next } ($1 suffix) in ours { print $1 }' \
      jobs.txt - <<<"$listed"
  done < <(sed 's/^[0-9]*;\{0,1\}//' jobs.txt | sort -u)
}

if [ $# -eq 0 ]; then
  mkdir submitting 2>/dev/null || fail "another submit.sh is at work; if none is, remove $PWD/submitting"
  trap 'rmdir submitting' EXIT
  active=$(queued | sort -u | paste -s -d ' ' -) || fail "the queue cannot be read, so nothing was submitted"
  if [ -n "$active" ]; then
    echo "Nothing was submitted, since this folder has jobs in the queue: $active." \
      "'stageweb submit --out FOLDER' adds what is missing beside them."
    exit
  fi
  if [ -f ../report.html ]; then
    echo "The results are complete; there is nothing to submit."
    exit
  fi
  for ((shard = 1; shard <= shards; shard++)); do
    [ -f "shard-$shard/report.html" ] || tasks+=${tasks:+,}$shard
  done
fi
mkdir -p logs
# Slurm reads the whole path of a log as a pattern, in which % and \ are special. After a \, a % no longer is.
if [[ $PWD == *\\* ]]; then logs=${PWD//\\/\\\\}/logs; else logs=${PWD//\%/%%}/logs; fi

# Under --export=NONE a job inherits nothing, so it reads from this file what it needs to find StageWeb and Java.
{
  printf 'export STAGEWEB=%q\n' "$program"
  for name in PATH JAVA_HOME STAGEWEB_JAVA_OPTIONS STAGEWEB_PLUGINS STAGEWEB_DROPINS STAGEWEB_STATE; do
    if [ -n "${!name:-}" ]; then printf 'export %s=%q\n' "$name" "${!name}"; fi
  done
} >environment.part
mv -f environment.part environment.sh

# Sets $job, and $cluster if sbatch names one. A site's own lines may come before and after the answer.
submit() {
  local answer line
  local id='^(Submitted batch job )?([0-9]+)((;| on cluster )([^[:space:];]+))?[[:space:]]*$'
  answer=$(sbatch --parsable --open-mode=append "${sbatch_options[@]}" ${cluster:+--clusters="$cluster"} "$@")
  job=
  while IFS= read -r line; do
    if [[ $line =~ $id ]]; then
      job=${BASH_REMATCH[2]}
      cluster=${BASH_REMATCH[5]:-$cluster}
    elif [ -n "$line" ]; then
      echo "$line" >&2
    fi
  done <<<"$answer"
  [ -n "$job" ] || fail "sbatch gave no job id; see with squeue whether it queued the job before you submit again"
  echo "$job${cluster:+;$cluster}" >>jobs.txt
}

if [ -n "$tasks" ]; then
  submit --array="$tasks" --cpus-per-task="$cpus" --output="$logs/shard-%a-%A.log" shard.sh
  echo "Submitted shards $tasks of $shards as job $job${cluster:+ on $cluster}."
  after+=${after:+:}$job
fi
# With afterany the merge also starts after a failure, and names what is missing instead of waiting for ever.
submit ${after:+--dependency="afterany:$after"} --output="$logs/merge-%j.log" merge.sh
echo "Submitted the merge as job $job."
