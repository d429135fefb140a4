//go:build unix

package media

import (
	"os/exec"
	"syscall"
)

// detach keeps a terminal's Ctrl-C from reaching ffmpeg, so that Close can end it cleanly.
func detach(process *exec.Cmd) { process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }
