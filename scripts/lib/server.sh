# shellcheck shell=bash
# Runs one of scripts/serve's servers for a while. Source this file. It sets a trap on EXIT.

# Starts the named server with no lists but its first, and puts its line of JSON in SERVER_JSON.
start_server() {
    local serve
    serve=$(dirname "${BASH_SOURCE[0]}")/../serve
    "$serve" "$1" --install || return
    server_folder=$(mktemp -d)
    mkfifo "$server_folder/ready"
    "$serve" "$1" "$server_folder/state" >"$server_folder/ready" 2>"$server_folder/log" &
    server_process=$!
    trap stop_server EXIT
    # shellcheck disable=SC2034
    if ! read -r SERVER_JSON <"$server_folder/ready"; then
        cat "$server_folder/log" >&2
        echo "$1 did not start." >&2
        return 1
    fi
}

stop_server() {
    trap - EXIT
    kill "$server_process" 2>/dev/null || true
    wait "$server_process" || true
    rm -rf "$server_folder"
}
