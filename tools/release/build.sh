#!/bin/sh
# Builds the release archives and their checksums.
#
#   tools/release/build.sh [FOLDER [OS/ARCH...]]
#
# FOLDER defaults to dist, the targets to all six, and VERSION to git's description.
set -eu

[ $# -gt 0 ] || set -- dist
mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
cd "$(dirname "$0")/../.."
version=${VERSION:-$(git describe --tags --always --dirty)}
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

# notices prints the licence of every module that is linked in.
notices() {
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/coordgen | sort -u |
		while read -r module dir; do
			printf '\n==== %s ====\n\n' "$module"
			cat "$dir"/LICENSE*
		done
}

for target; do
	export GOOS="${target%/*}" GOARCH="${target#*/}" CGO_ENABLED=0
	name=coordgen_${version}_${GOOS}_${GOARCH}
	mkdir "$stage/$name"
	go build -trimpath -ldflags "-s -w -X main.version=$version" -o "$stage/$name/" ./cmd/coordgen
	git ls-files -z -- LICENSE 'NOTICE*' README.md docs examples tools/recipes | tar -cf - --null -T - | tar -xf - -C "$stage/$name"
	notices >"$stage/$name/LICENSES-OF-LIBRARIES"
	if [ "$GOOS" = windows ]; then
		archive=$name.zip
		(cd "$stage" && python3 -m zipfile -c "$out/$archive" "$name")
	else
		archive=$name.tar.gz
		tar -czf "$out/$archive" -C "$stage" "$name"
	fi
	echo "$out/$archive"
done

cd "$out"
if command -v sha256sum >/dev/null; then
	sha256sum coordgen_"$version"_*
else
	shasum -a 256 coordgen_"$version"_*
fi >SHA256SUMS
