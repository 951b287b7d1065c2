#!/usr/bin/env bash
# Expands a Fortran template, which can read the description. Run this from the project's root.
PYTHONDONTWRITEBYTECODE=1 exec fypp --module-dir=tools --module=generate.description --module=generate.text \
    --module=generate.forms --module=itertools --module=textwrap --module=dataclasses --include=fortran/templates --line-length=120 --indentation=2 "$@"
