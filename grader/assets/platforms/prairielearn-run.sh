#!/bin/sh
root=${NERODE_ROOT:-/grade}
[ -d "$root/results" ] || mkdir -p "$root/results"
printf '%s\n' '{"gradable": false, "format_errors": ["The autograder did not finish, so the submission needs review by a person. It has not cost an attempt."]}' \
  >"$root/results/results.json"
program=$root/tests
[ -f "$program/bin/nerode" ] || program=$root/serverFilesCourse/nerode
exec /bin/sh "$root/tests/grade.sh" "$program" prairielearn "$root/student" "$root/results/results.json"
