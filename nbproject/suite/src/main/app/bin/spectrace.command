#!/bin/sh
# The launcher under a name that the macOS Finder opens on a double click.
exec "$(dirname -- "$0")/spectrace" "$@"
