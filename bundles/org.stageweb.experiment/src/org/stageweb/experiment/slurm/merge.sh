#!/usr/bin/env bash
# Joins the shards into the folder above.
. ./settings.sh
folders=()
for ((shard = 1; shard <= shards; shard++)); do folders+=("shard-$shard"); done
exec "$stageweb" merge "${folders[@]}" --out ..
