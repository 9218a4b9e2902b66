#!/bin/sh
root=${NERODE_ROOT:-/autograder}
[ -d "$root/results" ] || mkdir -p "$root/results"
printf '%s\n' '{"score": 0, "output": "The autograder did not finish, so this score is provisional: the submission needs review by a person.", "extra_data": {"provisional": true, "finished": false}}' \
  >"$root/results/results.json"
exec /bin/sh "$root/source/grade.sh" gradescope "$root/submission" \
  "$root/results/results.json" --metadata "$root/submission_metadata.json"
