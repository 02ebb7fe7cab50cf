#!/usr/bin/env bash
# One task of the job array. Started again, it resumes.
. ./job.sh
exec "$stageweb" run ../run.json --out "shard-$SLURM_ARRAY_TASK_ID" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
