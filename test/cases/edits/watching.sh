# Waits until the file "log" has a text.
seen() { for _ in $(seq 1500); do grep -q "$1" log && return; sleep 0.1; done; cat log; return 1; }
# Ends the watcher, and exits with the status of what came before.
finish() { local status=$?; kill $!; wait $!; exit $status; }
