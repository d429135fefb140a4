#!/bin/bash
# Builds packages into dist/, on Debian or a relative.
#   build.sh linux      a .deb and a tarball with both programs, for this machine
#   build.sh windows    a zip with both programs, for amd64
#   build.sh headless   mccs alone, for three systems and two processors
set -euo pipefail
cd "$(dirname "$0")/.."
umask 022

version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
dist=$PWD/dist
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

build_mccs() { # SYSTEM PROCESSOR FOLDER
	CGO_ENABLED=0 GOOS=$1 GOARCH=$2 go build -ldflags '-s -w' -o "$3/" ./cmd/mccs
}

add_notices() { # FOLDER
	install -Dm644 LICENSE "$1/LICENSE.txt"
	install -Dm644 assets/notices/notices.txt "$1/NOTICES.txt"
}

add_manual() { # FOLDER
	cp -R --no-preserve=mode docs "$1/"
	rm "$1/docs/docs.go"
	[ ! -e README.md ] || install -m644 README.md "$1/"
}

# pack archives a folder of the stage as its system's users expect.
pack() { # NAME
	local archive
	case $1 in
	*_windows_*)
		archive=$1.zip
		rm -f "$dist/$archive"
		(cd "$stage" && zip -qr "$dist/$archive" "$1")
		;;
	*)
		archive=$1.tar.gz
		tar -C "$stage" --owner=0 --group=0 --numeric-owner --sort=name -czf "$dist/$archive" "$1"
		;;
	esac
	echo "dist/$archive"
}

linux() {
	local arch name prefix
	arch=$(go env GOHOSTARCH)
	name=mccs-workstation_${version}_linux_$arch
	prefix=$stage/$name
	build_mccs linux "$arch" "$prefix/bin"
	go build -ldflags '-s -w' -o "$prefix/bin/" ./cmd/mccs-workstation

	install -Dm644 -t "$prefix/share/applications" packaging/linux/mccs-workstation.desktop
	install -Dm644 assets/icon/icon.png "$prefix/share/icons/hicolor/256x256/apps/mccs-workstation.png"
	install -Dm644 assets/icon/icon.svg "$prefix/share/icons/hicolor/scalable/apps/mccs-workstation.svg"
	install -Dm644 -t "$prefix/lib/systemd/system" packaging/linux/mccs.service
	install -Dm644 packaging/linux/sysusers.conf "$prefix/lib/sysusers.d/mccs.conf"
	mkdir -p "$prefix"/share/{bash-completion/completions,zsh/site-functions,fish/vendor_completions.d}
	"$prefix/bin/mccs" completion bash >"$prefix/share/bash-completion/completions/mccs"
	"$prefix/bin/mccs" completion zsh >"$prefix/share/zsh/site-functions/_mccs"
	"$prefix/bin/mccs" completion fish >"$prefix/share/fish/vendor_completions.d/mccs.fish"
	add_notices "$prefix/share/doc/mccs-workstation"
	add_manual "$prefix/share/doc/mccs-workstation"
	pack "$name"
	deb "$prefix"
}

deb() { # PREFIX
	local root=$stage/debian/mccs-workstation arch linked
	arch=$(dpkg --print-architecture)
	install -D -t "$root/DEBIAN" packaging/debian/{postinst,prerm}
	mv "$1" "$root/usr"
	mv "$root"/usr/share/zsh/{site-functions,vendor-completions}
	cp assets/notices/notices.txt "$root/usr/share/doc/mccs-workstation/copyright"

	# This finds what is linked. The control file adds what GLFW loads as it runs.
	touch "$stage/debian/control"
	linked=$(cd "$stage" && dpkg-shlibdeps --warnings=0 -O "$root/usr/bin/mccs-workstation")
	sed -e "s/@VERSION@/$version/; s/@ARCH@/$arch/; s/@LINKED@/${linked#shlibs:Depends=}/" \
		-e "s/@SIZE@/$(du -sk "$root/usr" | cut -f1)/" packaging/debian/control >"$root/DEBIAN/control"
	(cd "$root" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
	dpkg-deb --root-owner-group -Zgzip --build "$root" "$dist" >/dev/null
	echo "dist/mccs-workstation_${version}_$arch.deb"
}

windows() {
	local name=mccs-workstation_${version}_windows_amd64 mingw=x86_64-w64-mingw32
	convert assets/icon/icon.png -define icon:auto-resize=256,48,32,16 "$stage/icon.ico"
	$mingw-windres -I "$stage" -DVERSION="${version//./,},0" -DVERSION_TEXT="\\\"$version\\\"" \
		packaging/windows/workstation.rc "$stage/resources.o"
	build_mccs windows amd64 "$stage/$name"
	CGO_ENABLED=1 GOOS=windows GOARCH=amd64 CC=$mingw-gcc \
		go build -ldflags "-s -w -H windowsgui '-extldflags=$stage/resources.o'" -o "$stage/$name/" ./cmd/mccs-workstation
	add_notices "$stage/$name"
	cp /usr/share/doc/mingw-w64-common/copyright "$stage/$name/NOTICES-mingw-w64.txt" # its start-up code is linked in
	add_manual "$stage/$name"
	pack "$name"
}

headless() {
	local target name
	for target in {linux,darwin,windows}_{amd64,arm64}; do
		name=mccs_${version}_$target
		build_mccs "${target%_*}" "${target#*_}" "$stage/$name"
		add_notices "$stage/$name"
		pack "$name"
	done
}

[ $# -gt 0 ] || set -- linux windows headless
mkdir -p "$dist"
for kind; do
	case $kind in
	linux | windows | headless) "$kind" ;;
	*)
		echo "usage: $0 [linux] [windows] [headless]" >&2
		exit 2
		;;
	esac
done
(cd "$dist" && sha256sum mccs*_"$version"_* >SHA256SUMS)
