//go:build unix

package media

import (
	"os/exec"
	"syscall"
)

// detach keeps a terminal's Ctrl-C from ffmpeg, so that Close ends it in good order.
func detach(process *exec.Cmd) { process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }
