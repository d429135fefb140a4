package media

import (
	"os/exec"
	"syscall"
)

// detach gives ffmpeg no console: none opens over the window, and no Ctrl-C reaches it.
func detach(process *exec.Cmd) {
	const createNoWindow = 0x08000000
	process.SysProcAttr = &syscall.SysProcAttr{CreationFlags: createNoWindow}
}
