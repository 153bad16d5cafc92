#!/bin/sh
# Installs coordgen outside the checkout in each way that a user can, and runs
# its main job: from a release archive, by go install from a local git URL, and
# as a library in another module. The last two use the last commit.
set -eu

repo=$(cd "$(dirname "$0")/../.." && pwd)
module=github.com/coordgen/coordgen
commit=$(git -C "$repo" rev-parse HEAD)
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work"

expect() {
	if [ "$2" != "$3" ]; then
		printf '%s: got "%s", want "%s"\n' "$1" "$2" "$3" >&2
		exit 1
	fi
}

main_job() {
	expect "$1" "$("$2" generate "Alice is late." "Bob is late.")" "Alice and Bob are late."
	expect "$1" "$("$2" parse "Alice and Bob are late." | tr '\n' ' ')" "Alice is late. Bob is late. "
	expect "$1" "$("$2" logic "John saw Mary.")" "saw(john,mary)"
	echo "$1: $("$2" --version) works"
}

tar -xzf "$("$repo/tools/release/build.sh" "$work/dist" "$(go env GOOS)/$(go env GOARCH)")"
main_job archive "$work"/coordgen_*/coordgen

# Git serves the module from the checkout. Its libraries come from the module
# cache into a fresh one, so nothing is fetched and nothing is left behind.
(cd "$repo" && go mod download)
GOPROXY=file://$(go env GOMODCACHE)/cache/download
export GOPROXY GOMODCACHE="$work/modules" GOBIN="$work/bin" GOPRIVATE="$module" GOSUMDB=off GOFLAGS=-trimpath CGO_ENABLED=0
export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$repo.insteadOf" GIT_CONFIG_VALUE_0="https://$module"

go install "$module/cmd/coordgen@$commit"
main_job "go install" "$GOBIN/coordgen"

mkdir client
cd client
cp "$repo/examples/library/main.go" .
go mod init example.com/client 2>/dev/null
go get "$module@$commit"
expect library "$(go run . | tr '\n' ' ')" "Alice and Bob are late. Alice is late. Bob is late. "
echo "library: works"
