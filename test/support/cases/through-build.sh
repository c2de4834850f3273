#!/usr/bin/env bash
# Stands in for sigline: `sigline [run] <source> …` builds the source and runs what it built with $RUNTIME.
# Other commands go to the real tool, $SIGLINE. built-cases.ts sets the variables.
if [[ $1 == run ]]; then
  shift
elif [[ $1 != *[./:]* ]]; then
  exec node "$SIGLINE" "$@"
fi
source=$1
shift

# What a build may read: the topic's own files, links, and any code or manifest that a case has written or installed.
# Other new files are taken for the cases' outputs.
list_inputs() {
  [[ -f $source ]] && cksum "$source"
  cd "$CASE_FOLDER" || return
  (cd "$TOPIC_FOLDER" && find . -type f -print0) | xargs -0 cksum
  find . -type l -exec sh -c 'for link; do echo "$link $(readlink "$link")"; done' sh {} + -o -type f \
    \( -name '*.[jt]s' -o -name '*.[cm][jt]s' -o -name '*.[jt]sx' -o -name '*.sigline.json' \
    -o -name package.json -o -name '[jt]sconfig*.json' \) -exec cksum {} +
}

# A stack trace names the sources only when there is a source map.
flags=${SIGLINE_DEBUG:+--sourcemap}
key=$({
  echo "$SIGLINE $BUILD_KIND $flags ${PWD#"$CASE_FOLDER"} $source"
  list_inputs 2>/dev/null </dev/null | sort
} | cksum)
key=${key// /-}
shared=$SHARED_BUILDS/$key
# Each sandbox runs a copy at the same place, so relative paths hold and no case can change another's build.
own=${CASE_FOLDER%/*}/built/$key
[[ $BUILD_KIND == folder ]] && output=$own/ || output=$own/cli.cjs

build_or_copy() {
  [[ -d $own ]] && return
  mkdir -p "${own%/*}"
  [[ -d $shared ]] && { cp -Rp "$shared" "$own.$$" && mv "$own.$$" "$own"; return; }
  # `build` warns about all commands and `run` about one, so its messages are shown only when it fails.
  local messages
  messages=$(node "$SIGLINE" build "$source" -o "$output" $flags 2>&1) || { echo "$messages" >&2; rm -rf "$own"; return 1; }
  cp -Rp "$own" "$shared.$$" && mv "$shared.$$" "$shared"
}

# Whoever needs the same build at the same time waits for it. A lock is a link that names its process.
until ln -s $$ "$shared.lock" 2>/dev/null; do
  holder=$(readlink "$shared.lock") && ! kill -0 "$holder" 2>/dev/null && rm -f "$shared.lock"
  sleep 0.05
done
build_or_copy </dev/null
status=$?
rm -f "$shared.lock"
((status == 0)) || exit 1

built=("$own"/*.cjs)
# As the first line of the file would, this keeps Node from taking a flag that is the CLI's.
read -r first_line <"${built[0]}"
[[ $RUNTIME == node && $first_line == *" --" ]] && RUNTIME="node --"
exec $RUNTIME "${built[0]}" "$@"
