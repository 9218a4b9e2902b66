#!/bin/sh
# sh grade.sh PROGRAM PLATFORM SUBMISSION RESULT [OPTION ...]
#
# Grades one submission with the program, loader and libraries in the folder PROGRAM. The caller
# has written a result that asks for review, and that one stays unless grading finishes.
here=${0%/*} program=$1 platform=$2 submission=$3 result=$4
shift 4
loader=$program/bin/loader
if [ ! -x "$loader" ]; then
  # The platform has dropped the file's permissions, and its folder may be read-only.
  loader=${TMPDIR:-/tmp}/nerode-loader.$$
  cp "$program/bin/loader" "$loader" && chmod +x "$loader"
fi
json=$("$loader" --library-path "$program/lib" "$program/bin/nerode" autograde "$platform" \
  "$here"/@ASSIGNMENT@ "$submission" @OPTIONS@ "$@") && printf '%s\n' "$json" >"$result"
exit 0
