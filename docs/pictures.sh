#!/usr/bin/env bash
# Makes the pictures in docs/images from the project's own models.
#
#   docs/pictures.sh            all of them
#   docs/pictures.sh TOPIC...   those of docs/pictures.d/TOPIC.sh
#
# Each part is sourced in a subshell at the repository's root, and may use $scratch, a folder that is removed afterwards.
set -euo pipefail
shopt -s nullglob
cd "$(dirname "${BASH_SOURCE[0]}")/.."

parts=()
for topic in "$@"; do
  parts+=("docs/pictures.d/$topic.sh")
done
[ $# -gt 0 ] || parts=(docs/pictures.d/*.sh)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p docs/images
for part in "${parts[@]}"; do
  echo "$part" >&2
  # shellcheck source=/dev/null
  (source "$part")
done
