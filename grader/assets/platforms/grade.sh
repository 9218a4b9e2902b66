#!/bin/sh
# sh grade.sh PLATFORM SUBMISSION RESULT
#
# Grades one submission with the bundle's own program, loader and libraries. The caller has
# written a result that asks for review, and that one stays unless grading finishes.
here=${0%/*}
loader=$here/bin/loader
if [ ! -x "$loader" ]; then
  # The platform has dropped the file's permissions, and its folder may be read-only.
  loader=${TMPDIR:-/tmp}/nerode-loader.$$
  cp "$here/bin/loader" "$loader" && chmod +x "$loader"
fi
result=$("$loader" --library-path "$here/lib" "$here/bin/nerode" autograde "$1" ARGUMENTS) &&
  printf '%s\n' "$result" >"$3"
exit 0
