#!/usr/bin/env bash
# Expands a Fortran template. The templates read the header, so run this from the project's root.
exec fypp --module=re --module=pathlib --module=itertools --module=textwrap --module=types \
    --include=fortran/templates --line-length=120 --indentation=2 "$@"
