package inditest

import (
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/sys/unix"
)

// outerNetwork is the environment variable that names the network namespace which was left.
const outerNetwork = "MCCS_OUTER_NETWORK"

// Isolated returns a command that runs this program again, in a network namespace of its
// own. It needs no privilege where the system allows user namespaces.
func Isolated(args ...string) (*exec.Cmd, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	outer, err := os.Readlink("/proc/self/ns/net")
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(self, args...)
	cmd.Env = append(os.Environ(), outerNetwork+"="+outer)
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNET,
		UidMappings: []syscall.SysProcIDMap{{ContainerID: os.Getuid(), HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{ContainerID: os.Getgid(), HostID: os.Getgid(), Size: 1}},
		AmbientCaps: []uintptr{unix.CAP_NET_ADMIN}, // to bring up the loopback interface
		Pdeathsig:   syscall.SIGTERM,
	}
	return cmd, nil
}

// IsIsolated reports whether this process was started by Isolated.
func IsIsolated() bool {
	own, err := os.Readlink("/proc/self/ns/net")
	return err == nil && os.Getenv(outerNetwork) != "" && own != os.Getenv(outerNetwork)
}

// prepareNetwork brings up loopback. It fails unless nothing else can reach this process.
func prepareNetwork() error {
	if !IsIsolated() {
		return errors.New("indiserver listens on every address, so it is started only in a network namespace of its own")
	}
	interfaces, err := net.Interfaces()
	if err != nil {
		return err
	}
	for _, i := range interfaces {
		if i.Flags&net.FlagUp != 0 && i.Flags&net.FlagLoopback == 0 {
			return fmt.Errorf("the network namespace has the interface %s, so indiserver would be exposed", i.Name)
		}
	}
	socket, err := unix.Socket(unix.AF_INET, unix.SOCK_DGRAM|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return err
	}
	defer func() { _ = unix.Close(socket) }() // nothing was written to it
	request, err := unix.NewIfreq("lo")
	if err != nil {
		return err
	}
	request.SetUint16(unix.IFF_UP)
	if err := unix.IoctlIfreq(socket, unix.SIOCSIFFLAGS, request); err != nil {
		return fmt.Errorf("cannot bring up the loopback interface: %w", err)
	}
	return nil
}

// startGroup starts a command, and returns a function that kills it with its children.
func startGroup(cmd *exec.Cmd) (kill func(), err error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
	return func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // it may have ended by itself
		_ = cmd.Wait()                                      // which reports the signal
	}, cmd.Start()
}
