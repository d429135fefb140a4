package imager_test

import (
	"errors"
	"net"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"mccs/imaging/stream"
)

// isolate runs the test again in a network namespace of its own, and returns nil. In
// that second run it returns the loopback interface, the only one that is up.
func isolate(t *testing.T) *net.Interface {
	t.Helper()
	const marker = "MCCS_TEST_IN_NAMESPACE"
	ip, err := exec.LookPath("ip")
	if err != nil {
		t.Skip("the ip command is not installed; packaging/setup.sh test installs it")
	}
	if os.Getenv(marker) == "" {
		again := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$", "-test.v")
		again.Env = append(os.Environ(), marker+"=1")
		again.SysProcAttr = &syscall.SysProcAttr{
			Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNET,
			UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
			GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
		}
		output, err := again.CombinedOutput()
		if _, ran := errors.AsType[*exec.ExitError](err); ran {
			t.Fatalf("%s", output)
		}
		if err != nil || !strings.Contains(string(output), "--- PASS") {
			t.Skipf("multicast is tested only in a network namespace, which this system does not allow: %v %s", err, output)
		}
		return nil
	}
	if all, err := net.Interfaces(); err != nil || slices.ContainsFunc(all, func(i net.Interface) bool { return i.Flags&net.FlagUp != 0 }) {
		t.Fatalf("this is not a new namespace: %v, %v", all, err)
	}
	if output, err := exec.Command(ip, "link", "set", "lo", "up", "multicast", "on").CombinedOutput(); err != nil {
		t.Skipf("cannot bring up the loopback interface: %s", output)
	}
	loopback, err := net.InterfaceByName("lo")
	if err != nil {
		t.Fatal(err)
	}
	return loopback
}

func TestEachCameraStreamsToTheICDsGroupAndPort(t *testing.T) {
	loopback := isolate(t)
	if loopback == nil {
		return
	}
	receivers := map[int]*stream.Receiver{
		10001: listen(t, "230.5.6.7:8234", loopback), 20001: listen(t, "230.5.6.9:8236", loopback), 30001: listen(t, "230.5.6.8:8235", loopback),
	}
	rig, _ := startStreaming(t, "enabled = true\ninterface = 'lo'")
	rig.Advance(300 * time.Millisecond)
	for serial, receiver := range receivers {
		expectFrame(t, receiver, serial)
	}
}

func TestAStreamWithNoRouteRaisesOneAlert(t *testing.T) {
	if isolate(t) == nil {
		return
	}
	rig, to := startStreaming(t, "enabled = true")
	const alert = "Could not send the WFI packets to 230.5.6.7:8234"
	for began := time.Now(); !strings.Contains(rig.Log("aalog"), alert) && time.Since(began) < timeout; {
		rig.Advance(300 * time.Millisecond)
	}
	rig.Advance(5 * time.Second)
	if count, debug := strings.Count(rig.Log("aalog"), alert), to.Do("ta_wfi.debug").String(); count != 1 || !strings.Contains(debug, "unreachable") {
		t.Errorf("%d alerts; %s", count, debug)
	}
}
