# Set-up shared by ./build, ./scanline and .ci/run. Everything here prints to standard error.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/scanline

fail() {
    echo "scanline: error: $*" >&2
    exit 1
}

is_linux() {
    [ "$(uname -s)" = Linux ]
}

has_command() {
    command -v "$1" >/dev/null 2>&1
}

# Whether this machine has what the Debian package $1 provides, whatever its distribution.
provides() {
    case $1 in
    libgtk-3-0) PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q 'libgtk-3\.so\.0' ;;
    xvfb) has_command Xvfb && has_command xvfb-run ;;
    desktop-file-utils) has_command desktop-file-validate ;;
    libglib2.0-bin) has_command gio ;;
    shared-mime-info) has_command update-mime-database ;;
    time) [ -x /usr/bin/time ] ;;
    xfonts-utils) has_command bdftopcf ;;
    *) has_command "$1" ;;
    esac
}

# Installs the missing ones among the given Debian packages, or says how to and exits.
require_packages() {
    missing=
    for package; do
        provides "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! has_command apt-get; then
        fail "install your system's equivalent of these Debian packages:$missing"
    elif [ "$(id -u)" != 0 ]; then
        fail "packages are missing; run: sudo apt-get install$missing"
    fi
    echo "Installing$missing" >&2
    apt-get -qq update >&2 </dev/null || true
    # shellcheck disable=SC2086 # one word for each package
    DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends $missing >&2 </dev/null ||
        fail "could not install packages; run: apt-get install$missing"
}
