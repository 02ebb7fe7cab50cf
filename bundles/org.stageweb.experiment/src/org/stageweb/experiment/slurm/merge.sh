#!/usr/bin/env bash
# Joins the shards into the folder above.
. ./job.sh
folders=()
for ((shard = 1; shard <= shards; shard++)); do
  folders+=("shard-$shard")
  # What another node wrote may show late. Listing a folder makes NFS look again.
  until [ -f "shard-$shard/report.html" ] || [ "$SECONDS" -ge "$late_seconds" ]; do
    sleep 1
    ls . "shard-$shard" >/dev/null 2>&1
  done
done
"$stageweb" merge "${folders[@]}" --out .. && exit
status=$?
touch "logs/merge-${SLURM_JOB_ID:-0}.failed"
exit "$status"
