#!/bin/sh
# Makes sure that this machine can build and run the workstation (setup.sh run),
# or also lint, test or package it (setup.sh lint, test or package), or run INDI's
# simulators (setup.sh indi). On Debian and its relatives
# it installs the packages that are missing; elsewhere it names them.
set -eu

# Each line is a Debian package, what it provides, and a command that succeeds
# where some other system already has the same.
needs_to_run() {
	cat <<'NEEDS'
gcc|a C compiler|command -v cc
libc6-dev|the C library's headers|echo '#include <stdlib.h>' | cc -E -
pkg-config|pkg-config|command -v pkg-config
libgl1-mesa-dev|OpenGL headers|pkg-config --exists gl
libgl1-mesa-dri|Mesa's OpenGL drivers|true
xorg-dev|X11 headers (Xcursor, Xrandr, Xinerama, Xi, Xxf86vm)|pkg-config --exists x11 xcursor xrandr xinerama xi xxf86vm
libxkbcommon-dev|xkbcommon headers|pkg-config --exists xkbcommon
libasound2-dev|ALSA headers|pkg-config --exists alsa
libasound2-plugins|ALSA's PulseAudio plug-in|true
NEEDS
}

needs_to_indi() {
	cat <<'NEEDS'
indi-bin|indiserver and INDI's simulators|command -v indiserver && command -v indi_simulator_telescope
NEEDS
}

needs_to_lint() {
	cat <<'NEEDS'
flake8|flake8|python3 -m flake8 --version
mypy|mypy|python3 -m mypy --version
python3-numpy|NumPy|python3 -c 'import numpy'
NEEDS
}

needs_to_test() {
	needs_to_run
	needs_to_indi
	cat <<'NEEDS'
xvfb|the Xvfb X server|command -v Xvfb
xdotool|xdotool|command -v xdotool
imagemagick|ImageMagick|command -v import
espeak-ng|a voice for spoken alarms|command -v espeak-ng
pulseaudio|the PulseAudio server|command -v pulseaudio
pulseaudio-utils|parec|command -v parec
python3|Python 3|command -v python3
python3-erfa|ERFA for Python|python3 -c 'import erfa'
python3-astropy|Astropy|python3 -c 'import astropy'
python3-regions|Astropy's regions package|python3 -c 'import regions'
python3-pytest|pytest|python3 -c 'import pytest'
python3-pip|pip|python3 -c 'import pip'
python3-setuptools|setuptools|python3 -c 'import setuptools'
python3-wheel|wheel|python3 -c 'import wheel'
git|git|command -v git
fitsverify|fitsverify|command -v fitsverify
ffmpeg|ffmpeg and ffprobe|command -v ffmpeg && command -v ffprobe
iproute2|the ip command|command -v ip
NEEDS
}

needs_to_package() {
	needs_to_run
	cat <<'NEEDS'
dpkg-dev|Debian's packaging tools|command -v dpkg-shlibdeps
gcc-mingw-w64-x86-64-win32|the mingw-w64 cross compiler|command -v x86_64-w64-mingw32-gcc
imagemagick|ImageMagick|command -v convert
zip|zip|command -v zip
NEEDS
}

needs_to_bench() {
	cat <<'NEEDS'
redis-server|the Redis server|command -v redis-server
nats-server|the NATS server|command -v nats-server
astrometry.net|the plate solver solve-field|command -v solve-field
astrometry-data-tycho2|its Tycho-2 index|test -e /usr/share/astrometry/index-tycho2-10.littleendian.fits
NEEDS
}

fail() {
	printf '%s\n' "$@" >&2
	exit 1
}

install_on_debian() {
	missing=$("$1" | while IFS='|' read -r package _; do
		dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || printf ' %s' "$package"
	done)
	[ -n "$missing" ] || return 0

	as_root=
	if [ "$(id -u)" -ne 0 ]; then
		command -v sudo >/dev/null ||
			fail "Some Debian packages are missing. As root, run:" "  apt-get install$missing"
		as_root=sudo
	fi
	echo "Installing the missing Debian packages${as_root:+ with sudo}:$missing"
	# One unreachable source fails the update, though the others may suffice.
	$as_root apt-get update -qq || echo "apt-get update failed; trying with the package lists at hand." >&2
	# shellcheck disable=SC2086 # one word for each package
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

name_what_is_missing() {
	missing=$("$1" | while IFS='|' read -r package what probe; do
		sh -c "$probe" >/dev/null 2>&1 </dev/null || echo "  $what (on Debian: $package)"
	done)
	[ -z "$missing" ] || fail "Install these with your system's package manager, then try again:" "$missing"
}

case "${1:-}" in
run | indi | lint | test | package | bench) needs=needs_to_$1 ;;
*) fail "usage: $0 run|indi|lint|test|package|bench" ;;
esac

command -v go >/dev/null ||
	fail "Go is not installed. Get version 1.26 or later from https://go.dev/dl/, then try again."

if [ "$(uname -s)" != Linux ]; then
	# Other systems bring their own windowing and sound libraries.
	command -v cc >/dev/null || command -v gcc >/dev/null ||
		fail "Install a C compiler (macOS: xcode-select --install; Windows: MSYS2's gcc), then try again."
elif command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
	install_on_debian "$needs"
else
	name_what_is_missing "$needs"
fi
