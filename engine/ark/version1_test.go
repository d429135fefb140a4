package ark_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"mccs/engine/ark"
	"mccs/engine/scl"
)

func TestOnlyTheEnginesOwnQuaternionsOfVersion1AreReordered(t *testing.T) {
	const (
		ours, old, foreign = `arkVersion="2"`, `arkVersion="1"`, `otherMaker="1"`
		attitude           = "Attitude in the TARF frame, real part last."
		asStored, moved    = "[1 2 3 4]", "[4 1 2 3]"
	)
	for _, c := range []struct{ version, source, rep, description, want string }{
		{old, "coord", "UQUAT32", attitude, moved},
		{old, "subscription", "UQUAT32", attitude, moved},
		{old, "subscription", "UQUAT32", "Calibration that turns the gyros' frame into the equatorial one.", moved},
		{old, "subscription", "UQUAT32", "A team's own.", asStored},
		{old, "hipo", "UQUAT32", attitude, asStored},
		{old, "coord", "UPGAQUAT32", attitude, asStored},
		{ours, "coord", "UQUAT32", attitude, asStored},
		{foreign, "coord", "UQUAT32", attitude, asStored},
	} {
		var file bytes.Buffer
		w, err := ark.NewWriter(&file, fmt.Appendf(nil, `<DataNode name=%q><Value name="q" rep=%q description=%q/></DataNode>`, c.source, c.rep, c.description))
		if err != nil {
			t.Fatal(err)
		}
		if err := w.Write(1, w.Definition.Groups[0], []scl.Element{numbers(1, 2, 3, 4), numbers(1)}); err != nil || w.End(2) != nil {
			t.Fatal(err)
		}
		lines, _, _ := readAll(t, open(t, bytes.Replace(file.Bytes(), []byte(ours), []byte(c.version), 1)))
		if !strings.Contains(lines[0], ".q="+c.want) {
			t.Errorf("%+v reads %s", c, lines[0])
		}
	}
}
