#!/bin/sh
# Is called as Python is by import-django: -B SCRIPT RESULT [SETTINGS]. It asks $PYTHON only if it has not kept the answer.
kept=$ANSWER$4
[ -f "$kept" ] || "$PYTHON" "$1" "$2" "$kept" ${4:+"$4"} || exit
cp "$kept" "$3"
