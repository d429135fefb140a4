package records

import (
	"bytes"
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/storage/datadir"
)

var noon = time.Date(2021, 3, 5, 12, 0, 0, 0, time.UTC)

type fixture struct {
	*Recorder
	t       *testing.T
	folders Folders
}

func newFixture(t *testing.T, bound int64) *fixture {
	s := &fixture{t: t, folders: FoldersIn(datadir.Dir(t.TempDir()).MissionData())}
	s.reopen(bound)
	t.Cleanup(func() { s.must(s.Finish()) })
	return s
}

func (s *fixture) reopen(bound int64) {
	var err error
	s.Recorder, err = Open(s.folders, bound)
	s.must(err)
}

func (s *fixture) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *fixture) read(folder datadir.Folder, name string) string {
	s.t.Helper()
	content, err := os.ReadFile(filepath.Join(folder.Path(), name))
	s.must(err)
	return string(content)
}

// packet has the APID 0x15E and two bytes of data.
func packet(count int, after time.Duration) Packet {
	return Packet{Name: "SOF15E", At: noon.Add(after), Bytes: []byte{0x09, 0x5E, 0xC0 | byte(count>>8), byte(count), 0, 1, 0xAA, 0xBB}}
}

func (s *fixture) expectTelemetry(name, header, body string) {
	s.t.Helper()
	gotHeader, gotBody, _ := strings.Cut(s.read(s.folders.Telemetry.Sub("SOF15E"), name), "\nEND\n")
	if want := strings.Join(strings.Fields(body), ""); hex.EncodeToString([]byte(gotBody)) != want || !strings.Contains(gotHeader, header) {
		s.t.Errorf("%s holds\n%s\n%x\nwant\n%s\n%s", name, gotHeader, gotBody, header, want)
	}
}

func TestATelemetryFileHasAppendixCsLayout(t *testing.T) {
	s := newFixture(t, 1<<20)
	short := packet(3, 9*time.Second)
	short.FillAt = 7
	for _, p := range []Packet{packet(16382, 0), packet(2, 8*time.Second), short, packet(4, 2*time.Hour)} {
		s.Archive(p)
		s.must(s.Flush(p.At))
	}
	s.expectTelemetry("SOF15E_210305_120000X.REL",
		"FILENAME= SOF15E_210305_120000X.REL\nAPID= 015E\nDATE_CRE= 2021/03/05 12:00:00\nNUM_PACK= 3         \nSTARTIME= 2021/03/05 12:00:00\nENDTIME= 2021/03/05 12:00:09\n", `
		095efffe0001aabb 095ec0020001aabb 095ec0030001aabb
		0000001c  00000008 0002 04 00 00000000 0000  00000010 0003 21 00 00000000 0007
		00000008  00000000 3fff 0001`)
	s.must(s.Flush(noon.Add(4 * time.Hour)))
	s.expectTelemetry("SOF15E_210305_140000X.REL", "NUM_PACK= 1 ", "095ec0040001aabb 00000000 00000000")

	const row = "SOF15E       015E  16383      1      2021/03/05 12:00:00  2021/03/05 12:00:08\n"
	if report := s.read(s.folders.Gaps, "ECS20210305001.GAP"); !strings.HasSuffix(report, "STOP TIME\n"+row) || !strings.Contains(report, "2021/03/05 23:59:59") {
		t.Errorf("the gap report is\n%s", report)
	}
	for from, want := range map[time.Duration]int{-24 * time.Hour: 1, 8 * time.Second: 1, 9 * time.Second: 0} {
		name, gaps, err := s.ReportGaps(noon.Add(from), noon.Add(time.Hour))
		s.must(err)
		if gaps != want || strings.Count(s.read(s.folders.Gaps, name), row) != want {
			t.Errorf("from %v there are %d gaps", from, gaps)
		}
	}
}

func TestAClockThatGoesBackOverwritesNothing(t *testing.T) {
	s := newFixture(t, 1<<20)
	for count, after := range []time.Duration{0, time.Minute, 0} {
		s.Archive(packet(count, after))
	}
	s.must(s.Finish())
	s.expectTelemetry("SOF15E_210305_120000X.REL", "NUM_PACK= 2 ", "095ec0000001aabb 095ec0010001aabb 00000000 00000000")
	s.expectTelemetry("SOF15E_210305_120001X.REL", "STARTIME= 2021/03/05 12:00:00", "095ec0020001aabb 00000000 00000000")
}

func TestAFileThatACrashCutShortIsMended(t *testing.T) {
	s := newFixture(t, 1<<20)
	for i, count := range []int{1, 3, 4} {
		s.Archive(packet(count, time.Duration(i)*time.Second))
	}
	s.must(s.Flush(noon.Add(time.Minute)))
	file := s.streams["SOF15E"].file.file
	info, _ := file.Stat()
	s.must(file.Truncate(info.Size() - 1))
	s.must(file.Close())
	s.reopen(1 << 20)
	s.expectTelemetry("SOF15E_210305_120000X.REL", "NUM_PACK= 2         \nSTARTIME= 2021/03/05 12:00:00",
		"095ec0010001aabb 095ec0030001aabb 0000000e 00000008 0003 04 00 00000000 0000 00000008 00000000 0002 0002")
}

func TestTheHistoryKeepsItsTwoPartsAcrossARestart(t *testing.T) {
	s := newFixture(t, 1<<20)
	s.Note(noon.Add(300*time.Millisecond), Message, "hello"+backgroundHeading[:12])
	s.NoteBackground("SOF1.BCK", noon, noon.Add(time.Minute), "Uplinked")
	s.must(s.Finish())
	s.reopen(1 << 20)
	s.Note(noon.Add(time.Hour), Uplinked, "again")
	s.Note(noon.Add(12*time.Hour), ModeChanged, "tomorrow")
	s.must(s.Finish())
	want := `***** COMMAND HISTORY REPORT *****

21-064-12:00:00.3  6400  hello\012***** BACKG
21-064-13:00:00.0  6372  again

***** BACKGROUND QUEUE STATUS REPORT *****

Instr File        Time Received        Time to POCC         Status
SOF1.BCK          2021/03/05 12:00:00  2021/03/05 12:01:00  Uplinked
`
	if got := s.read(s.folders.History, "SO_CH_NUL_20210305_V01.DAT"); got != want {
		t.Errorf("the history is\n%s", got)
	}
	if got := s.read(s.folders.History, "SO_CH_NUL_20210306_V01.DAT"); !strings.Contains(got, "21-065-00:00:00.0  6382  tomorrow\n") {
		t.Errorf("the next day's is\n%s", got)
	}
}

func TestTheFilesStayWithinTheBoundAndTheNewestAreKept(t *testing.T) {
	const bound = 200_000
	s := newFixture(t, bound)
	s.must(s.folders.Telemetry.Sub("SOF15E").Replace("notes.txt", nil, 0o644))
	s.must(s.folders.Taken.Replace("SOF1.DEL", []byte("the oldest of all"), 0o644))
	for i := range 600 {
		p := packet(i, time.Duration(i)*time.Second)
		p.Bytes = append(p.Bytes, make([]byte, 1000)...)
		s.Archive(p)
		s.Note(p.At, Message, strings.Repeat("x", 100))
		s.must(s.Flush(p.At))
	}
	s.must(s.Finish())
	var total int64
	var all []byte
	s.must(filepath.WalkDir(s.folders.Telemetry.Sub("..").Path(), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			content, _ := os.ReadFile(path)
			total, all = total+int64(len(content)), append(all, content...)
		}
		return err
	}))
	if total > bound*102/100 || total < bound/2 {
		t.Errorf("the files take %d bytes", total)
	}
	if !bytes.Contains(all, packet(599, 0).Bytes) || bytes.Contains(all, packet(0, 0).Bytes) || !bytes.Contains(all, []byte("12:09:59.0")) {
		t.Error("the oldest should have gone, and the newest stayed")
	}
	s.read(s.folders.Telemetry.Sub("SOF15E"), "notes.txt")
	s.read(s.folders.Taken, "SOF1.DEL")
}

func TestWhatCannotBeWrittenIsCounted(t *testing.T) {
	s := newFixture(t, 1<<20)
	s.must(s.folders.Telemetry.Replace("SOF15E", nil, 0o644)) // a file where the folder should be
	s.Archive(packet(1, 0))
	if err := s.Flush(noon); err == nil || s.Lost() != 1 {
		t.Errorf("lost %d, with %v", s.Lost(), err)
	}
}
