package planning_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const (
	planningFolder = "modstor/mission_data/planning/"
	// These write "x" and "y".
	uploadX = `plan.upload file=list.csv data="eA==" replace=yes`
	uploadY = `plan.upload file=LIST.csv data="eQ==" replace=yes`
)

func TestOnlyItsOwnerOrADirectorChangesAFile(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.Login("pi").Do(uploadX)
	rig.Login("md").Do("plan.save name=night")
	rig.Restart()
	pi, fp, md := rig.Login("pi"), rig.Login("fp"), rig.Login("md")
	fp.Refuses(uploadY, scl.Failed, "belongs to pi")
	fp.Refuses("plan.remove file=List.csv", scl.Failed, "belongs to pi")
	fp.Refuses("plan.save name=Night replace=yes", scl.Failed, "belongs to md")
	fp.Refuses("plan.remove file=night_timeline.csv", scl.Failed, "belongs to md")
	if got := rig.ReadFile(planningFolder + "list.csv"); got != "x" {
		t.Errorf("the refusals left %q", got)
	}
	md.Do(uploadY)
	pi.Do(uploadX) // a director's change leaves the file its owner's
	md.Do("plan.remove file=list.csv")
	fp.Do(uploadX)
	pi.Refuses(uploadY, scl.Failed, "belongs to fp")

	if err := os.Remove(rig.Path(planningFolder + "list.csv")); err != nil {
		t.Fatal(err)
	}
	pi.Do(uploadX) // a name is free once its file has gone
	fp.Refuses(uploadY, scl.Failed, "belongs to pi")
}

func TestAFileThatAppearsDuringAnUploadIsNotReplaced(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	pi, fp := rig.Login("pi"), rig.Login("fp")
	fp.Do(uploadY + " size=2")
	pi.Do(uploadX)
	fp.Refuses(uploadY+" size=2 offset=1", scl.Failed, "belongs to pi")
}

func TestARefusedSaveWritesNeitherFile(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.Login("pi").Do(`plan.upload file=night_timeline.csv data="eA=="`)
	rig.Login("fp").Refuses("plan.save name=night replace=yes", scl.Failed, "belongs to pi")
	if _, err := os.Stat(rig.Path("modstor/mission_data/flight_plans/night.misxml")); err == nil {
		t.Error("the plan was written")
	}
}

func TestAFileWithNoOwnerIsCopiedBeforeItIsChanged(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(planningFolder+"list.csv", "old list")
	rig.WriteFile(planningFolder+"notes", "old notes")
	fp := rig.Login("fp")
	replacing := fp.Begin(uploadX + " verbose=normal")
	if warning := replacing.Next().Message(); replacing.Await().Type != scl.Success || !strings.Contains(warning, "/.replaced/list_") {
		t.Errorf("replacing warned %q", warning)
	}
	fp.Do(uploadY)
	fp.Do("plan.remove file=notes")
	rig.Login("pi").Refuses(uploadX, scl.Failed, "belongs to fp")
	paths, _ := filepath.Glob(rig.Path(planningFolder + ".replaced/*"))
	var copies []string
	for _, path := range paths {
		copies = append(copies, rig.ReadFile(planningFolder+".replaced/"+filepath.Base(path)))
	}
	if got := strings.Join(copies, ", "); got != "old list, old notes" {
		t.Errorf("the copies hold %q", got)
	}
	if listed := fp.Do("plan.files").Args[0].Value.Items; len(listed) != 1 {
		t.Errorf("plan.files lists %v", listed)
	}
	fp.Refuses("plan.remove file=.replaced", scl.BadValue, "not an ordinary file")
}
