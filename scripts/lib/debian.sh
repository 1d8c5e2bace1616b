# shellcheck shell=bash
# Installs Debian packages. Source this file.

# Installs those of the named packages that are missing, and says which.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that the like of these is installed: $*" >&2
        return
    fi
    local package missing=() sudo=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || sudo=(sudo)
    echo "Installing ${missing[*]}" >&2
    # apt-get update fails if another apt is at work, so the scripts take turns.
    local turn=(flock --close /var/lib/apt)
    local apt=("${sudo[@]}" "${turn[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    "${apt[@]}" update >&2
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}
