//go:build linux && amd64

package model

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/testenv"
)

// TestARM runs the tests of exactness on an emulated processor with NEON.
func TestARM(t *testing.T) {
	emulator := testenv.Program(t, "qemu-aarch64")
	cmd := exec.Command("go", "test", "-exec", emulator, "-v", "-run", "TheSame", "./...")
	cmd.Env = append(os.Environ(), "GOARCH=arm64", "CGO_ENABLED=0")
	out, err := cmd.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "PASS: TestEverySetGivesTheSameBits/neon") {
		t.Fatalf("%v\n%s", err, out)
	}
}
