# shellcheck shell=bash
# Installs tools from PyPI into target/venv. Source this file, after debian.sh.

# Installs the named requirements, such as `ruff==0.14.0`, and puts their commands on the PATH.
need_python_tools() {
    local venv
    venv=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)/target/venv
    if [[ ! -x $venv/bin/pip ]]; then
        python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
        python3 -m venv "$venv"
    fi
    "$venv/bin/pip" install --quiet --disable-pip-version-check "$@"
    PATH=$venv/bin:$PATH
}
