package filecheck

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func checkSequence(t *testing.T, text string) (Summary, error) {
	folder := t.TempDir()
	for name, content := range map[string]string{"main.seq": text, "Inner.RTS": "/nod.goto,POS=&BEAM&,DELTA=00:00:02"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return File(filepath.Join(folder, "main.seq"))
}

func TestASequenceIsExpandedWithWhatLiesBesideIt(t *testing.T) {
	summary, err := checkSequence(t, "/sma.chop\nRTS,inner,BEAM=&FIRST&/a,DELTA=00:00:01\n/ta_pos.goto,POS=&TARGET&\n/forcast.mode,MODE=x,TIME=(LEG,2,START)")
	want := `command sequence of 3 commands
  parameter FIRST, by default 'a'
  parameter TARGET
  +0 s     sma.chop
  +3 s     nod.goto pos=a
  by a leg forcast.mode mode=x
2 statements need a parameter or an instrument; plan.seq_check checks those too`
	if err != nil || summary.String() != want {
		t.Errorf("got %v, %v", summary, err)
	}
}

func TestASequencesCommandsAreCheckedOnBothSidesOfAnOpenCondition(t *testing.T) {
	_, err := checkSequence(t, "_IF X=1\n/ta_poss.stop\n_ELSE\n/sma.chop,AMPLITUDE=-5\n_ENDIF")
	for _, want := range []string{"line 2: unknown command 'ta_poss.stop'", "line 4: amplitude"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
