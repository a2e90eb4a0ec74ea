#!/bin/sh
# Is called as Python is by import-django: -B SCRIPT RESULT [SETTINGS]. It asks $PYTHON only if there is no file $ANSWER.
[ -f "$ANSWER" ] || "$PYTHON" "$1" "$2" "$ANSWER" ${4:+"$4"} || exit
cp "$ANSWER" "$3"
