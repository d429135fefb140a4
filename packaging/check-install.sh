#!/bin/bash
# Installs the last commit in two ways, from a .deb and with go install, and
# deletes the checkout. Then both programs must do their main job, for an ordinary
# user, in folders with spaces and accents. It changes nothing outside a temporary
# folder and Go's caches.
set -euo pipefail

fail() {
	echo "FAILED: $*" >&2
	exit 1
}

# await runs a command until it succeeds.
await() { # WHAT COMMAND...
	local deadline=$((SECONDS + 120))
	until "${@:2}" >/dev/null 2>&1; do
		((SECONDS < deadline)) || fail "no sign of $1"
		sleep 0.5
	done
}

# start runs a program that embeds the engine, and sets pid and address.
start() {
	rm -f said
	"$@" --listen 127.0.0.1:0 >said &
	pid=$!
	await "$1 listening" grep -q '^listening on' said
	address=$(sed -n 's/^listening on //p' said)
}

stop() {
	kill "$pid"
	wait "$pid" || fail "a request to stop gave the exit status $?"
}

scl() { MCCS_PASSWORD='Sésame 1' mccs scl --connect "$address" --user ann --role to "$@"; }

# A window that draws nothing has a few colours, and the guide cameras' noise many.
is_drawn() {
	local window
	window=$(xdotool search --onlyvisible --name "$1") &&
		(($(import -silent -window "${window%%$'\n'*}" -format %k info:) > 200))
}

try_programs() {
	trap 'jobs -p | xargs -r kill' EXIT
	[ "$(id -u)" -ne 0 ] || fail "this must not run as root"
	mkdir "$HOME/n'importe où"
	cd "$HOME/n'importe où"
	mccs --version
	mccs-workstation --version

	echo 'Sésame 1' | mccs user add ann --role to --password-stdin
	[ -d "$HOME/.local/share/mccs/modstor" ] || fail "the data folder is not in its usual place"
	start mccs serve --speed 10
	printf '%s\n' 'ta_pos.goto pos=atlas(ra=3h49m09.7s dec=24d03m12s)' 'get list=coord.pos.sibs.dec' >'vers Atlas é.scl'
	scl 'vers Atlas é.scl' | grep 'dec=24d03m' || fail "mccs serve did not point at Atlas"
	stop
	mccs ark verify
	mccs ark export --frames wfi -o 'clichés du vol'
	local frames=('clichés du vol'/*.fits)
	mccs check --json "${frames[0]}" | grep -q '"width": *1024' || fail "the archive gave no frame"

	Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp -noreset >display &
	await "a display" test -s display
	DISPLAY=:$(cat display)
	export DISPLAY
	start mccs-workstation
	await "the console" is_drawn '^MCCS Workstation$'
	scl -c 'ta_pos.goto pos=atlas' # the position that mccs serve saved
	stop
}

if [ "${1:-}" = --try ]; then
	try_programs
	exit
fi

repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
top=$(mktemp -d)
trap 'rm -rf "$top"' EXIT
umask 022
chmod 755 "$top"
install "$0" "$top/check.sh"

git clone -q "file://$repository" "$top/dépôt cloné"
cd "$top/dépôt cloné"
GOBIN="$top/par go é/bin" go install ./cmd/...
packaging/build.sh linux
dpkg-checkbuilddeps -d "$(dpkg-deb -f dist/*.deb Depends)" /dev/null
dpkg-deb -x dist/*.deb "$top/par deb é"
cd /
rm -rf "$top/dépôt cloné"

for bin in "$top/par deb é/usr/bin" "$top/par go é/bin"; do
	echo "== $bin"
	[ "$(cd "$bin" && echo *)" = "mccs mccs-workstation" ] || fail "other programs were installed:" "$bin"/*
	home=$(mktemp -d "$top/Zoë Müller.XXX")
	as_user=()
	if [ "$(id -u)" -eq 0 ]; then
		chown nobody "$home"
		as_user=(setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups)
	fi
	# An empty ALSA configuration keeps the window away from this machine's speakers.
	"${as_user[@]}" env -i HOME="$home" PATH="$bin:/usr/bin:/bin" LANG=C.UTF-8 ALSA_CONFIG_PATH=/dev/null "$top/check.sh" --try
done
echo "Both installations work."
