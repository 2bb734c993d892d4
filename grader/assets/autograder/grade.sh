#!/bin/sh
# grade.sh BIN SECONDS SUBMISSION RESULTS-FOLDER [GRADESCOPE-METADATA]
source=$(cd "$(dirname "$0")" && pwd)
bin=$1 seconds=$2 submission=$3 results=$4
shift 4

# A result first, so that there is one whatever happens next. It has no score.
mkdir -p "$results"
cp "$source/failure.json" "$results/results.json"

# Submissions run as another user, who can enter none of these.
chmod 700 "$source" "$results"
scratch=$(mktemp -d)

cd /
ESBUILD_BINARY_PATH="$bin/esbuild" timeout -s KILL "$seconds" \
  "$bin/node" --max-semi-space-size=4 "$source/main.mjs" \
  "$submission" "$results/results.json" "$scratch" "$@" ||
  echo "Dragonet did not finish (status $?), so this submission has no score."
rm -rf "$scratch"
