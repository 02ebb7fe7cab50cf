# shellcheck shell=bash
# What every job reads first.
if [ -f environment.sh ]; then . ./environment.sh; fi
. ./settings.sh

# Left alone, Java takes a quarter of the job's memory for its heap, or a quarter of the whole node's.
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
if [ "$megabytes" -eq 0 ]; then megabytes=$memory; fi
if [ "$megabytes" -gt 0 ] && ! [[ ${STAGEWEB_JAVA_OPTIONS:-} =~ -Xmx|MaxRAM|MaxHeapSize ]]; then
  # Java needs some 200 MB beside its heap.
  heap=$((megabytes < 400 ? megabytes / 2 : megabytes < 1000 ? megabytes - 200 : megabytes * 4 / 5))
  export STAGEWEB_JAVA_OPTIONS="-Xmx${heap}m${STAGEWEB_JAVA_OPTIONS:+ $STAGEWEB_JAVA_OPTIONS}"
fi
