#!/usr/bin/env bash
# A script whose command line is pack.sigline.json. It runs in zsh too.
set -eu

# Help and usage errors end the script here.
eval "$(sigline parse --shell "$(dirname "$0")/pack.sigline.json" "$@")"

case $sigline_command in
  create)
    if [ "$arg_dry_run" = true ]; then
      printf 'would pack %s\n' "${arg_files[@]}"
    else
      tar -czf "$arg_archive" -- "${arg_files[@]}"
    fi
    ;;
  list)
    tar -tzf "$arg_archive"
    ;;
esac
