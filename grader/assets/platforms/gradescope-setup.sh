#!/bin/sh
# The bundle carries all that it needs, so there is nothing to install.
loader=${NERODE_ROOT:-/autograder}/source/bin/loader
[ -x "$loader" ] || chmod +x "$loader"
