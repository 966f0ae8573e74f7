#!/bin/sh
# Runs make on a copy of the checkout in another Debian release: in_debian.sh SUITE ROOT TARGET...
# The root is built on first use (about ten minutes and 3 GB), and kept.
set -eu
cd "$(dirname "$0")/.."
. tools/apt.sh

suite=$1 root=$2
shift 2

if [ ! -e "$root/.complete" ]; then
    install_packages debootstrap debian-archive-keyring
    # The Debian mirror that this machine uses; with none, debootstrap takes its default.
    mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)}
    script=/usr/share/debootstrap/scripts/$suite
    [ -e "$script" ] || script=/usr/share/debootstrap/scripts/sid
    mkdir -p "$root"
    as_root debootstrap --variant=minbase --include=make,ca-certificates \
        "$suite" "$root" "$mirror" "$script"
    as_root touch "$root/.complete"
fi

# The root reaches package registries the way this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || as_root cp -L "$file" "$root$file"
done

as_root rm -rf "$root/src/trackbarriers"
as_root mkdir -p "$root/src/trackbarriers" "$root/src/shared"
{ git ls-files -z --cached --others --exclude-standard && printf '.git\0'; } |
    tar --create --null --ignore-failed-read --files-from=- |
    as_root tar --extract --no-same-owner --directory="$root/src/trackbarriers"

# The mounts are private to this command, and end with it.
as_root unshare --mount sh -euc '
    root=$1
    shift
    mount -t proc proc "$root/proc"
    if [ -d ../shared ]; then
        mount --bind -o ro ../shared "$root/src/shared"
    else
        rmdir "$root/src/shared"
    fi
    exec chroot "$root" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
        PIP_CERT=/etc/ssl/certs/ca-certificates.crt \
        make -C /src/trackbarriers VENV=/opt/venv "$@"
' sh "$root" "$@"
