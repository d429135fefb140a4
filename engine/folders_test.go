package engine_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func contentsOf(folder string) map[string]string {
	contents := map[string]string{}
	_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
		content, _ := os.ReadFile(path)
		contents[path] = string(content)
		return nil
	})
	return contents
}

func TestNoFileArgumentLeavesItsFolder(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	// The words that a command needs besides its file.
	needs := map[string]string{"session.comment": "text=hello", "session.subscribe": "list=latitude n_times=1", "plan.upload": `data="eA=="`,
		"cameras.save": "camera=fpi"}
	rig.Advance(time.Second) // so that there is a frame to save
	lines := []string{"coord.position name=comet(ephemeris=%s)", "coord.set comment=hello file=%s"}
	for _, info := range describe[scl.CommandInfo](t, md, "dictionary.commands") {
		for _, argument := range info.Arguments {
			if argument.Rep == "STRING" && (strings.Contains(argument.Name, "file") || argument.Name == "path") {
				lines = append(lines, fmt.Sprintf("%s %s %s=%%s", info.Name, needs[info.Name], argument.Name))
			}
		}
	}
	if len(lines) < 9 {
		t.Fatalf("only these take a file: %q", lines)
	}

	outside := rig.Path("outside")
	rig.WriteFile("outside/secret.xml", "<Unseen/>")
	names := []string{filepath.Join(outside, "secret.xml"), filepath.Join(outside, "new"), "..", "link", "door/secret.xml", `..\outside\secret.xml`}
	for depth := 1; depth <= 5; depth++ {
		names = append(names, strings.Repeat("../", depth)+"outside/secret.xml")
	}
	for _, folder := range strings.Fields("mccs/config mission_data/ephemeris mission_data/flight_plans mission_data/planning mission_data/imager_data mission_data/mcs_users/md mission_data/mcs_users/md/comment_files") {
		rig.WriteFile("modstor/"+folder+"/keep", "")
		for name, target := range map[string]string{"link": "secret.xml", "link.fits": "new.fits", "link.seq": "secret.xml", "door": "."} {
			if err := os.Symlink(filepath.Join(outside, target), rig.Path("modstor/"+folder+"/"+name)); err != nil {
				t.Skip("links cannot be made here: ", err)
			}
		}
	}
	before := contentsOf(outside)
	for _, line := range lines {
		for _, name := range names {
			command := fmt.Sprintf(line, scl.Quote(name))
			response := md.Try(command)
			// A camera adds to the name that it is given, which may then be a harmless one.
			if renamed := (strings.Contains(line, ".log ") || strings.Contains(line, "cameras.save")) && !strings.ContainsAny(name, `/\`); response.Type == scl.Success && renamed {
				continue
			}
			if message := response.Message(); !strings.Contains(message, "plain file name") && !strings.Contains(message, "escapes") && !strings.Contains(message, "exists") {
				t.Errorf("%s\n  answered %s", command, response)
			}
		}
	}
	if after := contentsOf(outside); !maps.Equal(before, after) {
		t.Errorf("the folder outside went from %q to %q", before, after)
	}
}
