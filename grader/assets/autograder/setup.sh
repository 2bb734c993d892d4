#!/bin/sh
# Gradescope runs this once, to build its image. Everything is in the zip, so it needs no network.
set -eu
mkdir -p /autograder/bin
for program in node esbuild; do
  gzip -dc "/autograder/source/bin/$program.gz" > "/autograder/bin/$program"
done
chmod -R 755 /autograder/bin
/autograder/bin/node --version
