#!/usr/bin/env bash
# Submits the unfinished shards as a job array, and a job that merges them.
# Usage: bash submit.sh [SHARDS [JOBS]], such as 1-3,7 and the ids of earlier arrays to wait for, joined by colons.
set -euo pipefail
cd "$(dirname "$0")"
. ./settings.sh

tasks=${1:-}
after=${2:-}
if [ $# -eq 0 ]; then
  for ((shard = 1; shard <= shards; shard++)); do
    [ -f "shard-$shard/report.html" ] || tasks+=${tasks:+,}$shard
  done
fi
mkdir -p logs
# Slurm reads the whole path of a log as a pattern, in which % and \ are special. After a \, a % no longer is.
if [[ $PWD == *\\* ]]; then logs=${PWD//\\/\\\\}/logs; else logs=${PWD//\%/%%}/logs; fi

# Sets $job. With --parsable, a federated cluster answers "id;name".
submit() {
  job=$(sbatch --parsable --open-mode=append "${sbatch_options[@]}" "$@")
  job=${job%%;*}
  echo "$job" >>jobs.txt
}

if [ -n "$tasks" ]; then
  submit --array="$tasks" --cpus-per-task="$cpus" --output="$logs/shard-%a-%A.log" shard.sh
  echo "Submitted shards $tasks of $shards as job $job."
  after+=${after:+:}$job
fi
# With afterany the merge also starts after a failure, and names what is missing instead of waiting for ever.
submit ${after:+--dependency="afterany:$after"} --output="$logs/merge-%j.log" merge.sh
echo "Submitted the merge as job $job."
