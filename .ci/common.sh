# What every script here starts with. Afterwards the working folder is the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# One folder for the workspace and the crates outside it, so that they share dependencies.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
export CARGO_INCREMENTAL=0

# Where `install` puts ruff and mypy.
linters="$CARGO_TARGET_DIR/linters/bin"

step() {
    printf '\n[%3d s] %s\n' "$SECONDS" "$*" >&2
    "$@"
}

# Gives a crate outside the workspace the workspace's version of each dependency.
share_versions() {
    # In one step, as another part may be reading it.
    cp Cargo.lock "$1/Cargo.lock.$$"
    mv "$1/Cargo.lock.$$" "$1/Cargo.lock"
}
