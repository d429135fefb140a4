package media_test

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"mccs/engine"
)

// writers returns the processes whose standard output is a file in a folder.
func writers(folder string) (pids []int) {
	outputs, _ := filepath.Glob("/proc/[0-9]*/fd/1")
	for _, output := range outputs {
		if path, _ := os.Readlink(output); strings.HasPrefix(path, folder+"/") {
			pid, _ := strconv.Atoi(strings.Split(output, "/")[2])
			pids = append(pids, pid)
		}
	}
	return pids
}

func holdsTwice(pattern, text string) bool {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		return false
	}
	content, _ := os.ReadFile(paths[0])
	return strings.Count(string(content), text) >= 2
}

func TestAKilledFFmpegRaisesAnAlertAndIsReplaced(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "[recording]\nframe_rate = 1")
	md.Do("recording.start channels=fpi")
	rig.Advance(5 * time.Second)
	await(t, "two fragments", func() bool { return holdsTwice(rig.Path("archive/vpars/*"), "moof") })
	alerts := rig.WatchAlerts()
	if err := syscall.Kill(writers(rig.Path("archive"))[0], syscall.SIGKILL); err != nil {
		t.Fatal(err)
	}
	await(t, "the failure", func() bool {
		rig.Advance(20 * time.Millisecond)
		return md.Text("recording.fpi.state") == "failed"
	})
	md.Reads("recording.fpi.problem", "ffmpeg ended (signal: killed)")
	if !strings.Contains(alerts(), "RECORDING_FAILED") {
		t.Error("there was no alert")
	}
	rig.Advance(6 * time.Second)
	md.Reads("recording.fpi.state", "on")
	finish(t, md, "recording.stop")
	for _, path := range files(t, rig, "vpars/*", 2) {
		probe(t, path, "h264")
	}
	if left := writers(rig.Path("archive")); len(left) > 0 {
		t.Errorf("the processes %v are left", left)
	}
}

func TestAStuckFFmpegNeverHoldsTheMissionLoop(t *testing.T) {
	needFFmpeg(t)
	rig, md := start(t, "")
	md.Do("recording.start channels=md")
	rig.Advance(time.Second)
	await(t, "ffmpeg", func() bool { return len(writers(rig.Path("archive"))) == 1 })
	stuck := writers(rig.Path("archive"))[0]
	if err := syscall.Kill(stuck, syscall.SIGSTOP); err != nil {
		t.Fatal(err)
	}
	rig.Advance(12 * time.Second)
	if err := syscall.Kill(stuck, syscall.SIGCONT); err != nil || md.Float("recording.md.dropped") == 0 {
		t.Errorf("nothing was counted as dropped: %v", err)
	}
	finish(t, md, "recording.stop")
	files(t, rig, "mads/*", 2)
}

const childFolder = "MCCS_TEST_CHILD_FOLDER"

// TestMain can also run an engine on the wall clock, as a child process for a test to kill.
func TestMain(m *testing.M) {
	folder := os.Getenv(childFolder)
	if folder == "" {
		os.Exit(m.Run())
	}
	_, err := engine.Start(engine.Config{DataDir: folder, Listen: "127.0.0.1:0"})
	fmt.Println(err)
	_, _ = io.Copy(io.Discard, os.Stdin)
}

func TestAKilledEngineLeavesPlayableFilesAndNoFFmpeg(t *testing.T) {
	needFFmpeg(t)
	rig, _ := start(t, "")
	_ = rig.Close()
	rig.WriteFile("modstor/mccs/config/settings.toml", "[recording]\nstart = ['fpi', 'md']")
	child := exec.CommandContext(t.Context(), os.Args[0])
	child.Env = append(os.Environ(), childFolder+"="+rig.Config.DataDir)
	_, _ = child.StdinPipe() // the pipe ends the child when this process ends
	output, _ := child.StdoutPipe()
	if err := child.Start(); err != nil {
		t.Fatal(err)
	}
	if line, _ := bufio.NewReader(output).ReadString('\n'); line != "<nil>\n" {
		t.Fatalf("the engine did not start: %s", line)
	}
	await(t, "video and sound", func() bool {
		return holdsTwice(rig.Path("archive/vpars/*"), "moof") && holdsTwice(rig.Path("archive/mads/*"), "\xff\xfb")
	})
	_ = child.Process.Kill()
	_ = child.Wait()
	await(t, "ffmpeg to end", func() bool { return len(writers(rig.Path("archive"))) == 0 })
	for pattern, codec := range map[string]string{"vpars/*": "h264", "mads/*": "mp3"} {
		paths, _ := filepath.Glob(rig.Path("archive/" + pattern))
		probe(t, paths[0], codec)
	}
}
