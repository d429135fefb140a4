// Package filecheck tells what kind of input a file is, and reads it as the engine
// would.
package filecheck

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"mccs/engine/internal/text/textfile"
)

// maxText is the largest text file that is looked at. A kind may allow less.
const maxText = 64 << 20

// headBytes is how much of a file is read to recognise a binary kind.
const headBytes = 512

// Summary is what was understood of a file. Its JSON form has a "kind".
type Summary interface{ String() string }

// input is a file under examination.
type input struct {
	path string
	// head is the file's first bytes, by which a binary format is recognised.
	head []byte
	// text is the decoded content, and lower is the same in lower case. Both are ""
	// while the binary kinds are being tried.
	text, lower string
}

// kind is one format.
type kind struct {
	name       string
	recognises func(input) bool
	read       func(input) (Summary, error)
}

var binaryKinds = []kind{
	{"a photograph (TIFF, PNG, JPEG)", isPhotograph, readPhotograph},
	{"a FITS image", isFITS, readFITS},
	{"an archive file", isArchive, readArchive},
	{"a logged imager packet", isFrame, readFrame},
	{"a table of targets (.xlsx, VOTable, ECSV, .aor)", isMarkedList, readRequestList},
}

var textKinds = []kind{
	{"a checklist", isChecklist, readChecklist},
	{"a drill", isDrill, readDrill},
	{"a display", isDisplay, readDisplay},
	{"a settings file (.toml)", isSettings, readSettings},
	{"a command sequence (.seq, .rts)", isSequence, readSequence},
	{"permissions", hasRoot("Permissions"), fromXML(readPermissions)},
	{"global aliases", hasRoot("Aliases"), fromXML(readAliases)},
	{"units", hasRoot("Units"), fromXML(readUnits)},
	{"users", hasRoot("Users"), fromXML(readUsers)},
	{"an XTCE dictionary", isXTCE, readXTCE},
	{"an instrument definition", isInstrument, fromXML(readInstrument)},
	{"a DS9 region file", isRegions, readRegions},
	{"a namelist of constraints", isNamelist, readNamelist},
	{"a flight plan", isFlightPlan, readFlightPlan},
	{"an ephemeris", isEphemeris, readEphemeris},
	{"an archive index", isArchiveIndex, readArchiveIndex},
	{"an ECS command file", isCommandGroup, readCommandGroup},
	{"an SCL script", isScript, readScript},
	{"a request list", isRequestList, readRequestList},
}

// File reads a file of any kind, which it recognises by the content. Errors name the file.
func File(path string) (Summary, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return readXTCEFolder(path)
	}
	in := input{path: path}
	var err error
	in.head, err = readHead(path, headBytes)
	if err != nil {
		return nil, err
	}
	var names []string
	for i, kinds := range [][]kind{binaryKinds, textKinds} {
		if i > 0 {
			in.text, err = textfile.ReadFile(path, maxText)
			if look := binaryLook(in.head); err != nil && look != "" {
				return nil, fmt.Errorf("%s looks like %s", filepath.Base(path), look)
			}
			if err != nil {
				return nil, err
			}
			in.lower = strings.ToLower(in.text)
		}
		for _, k := range kinds {
			names = append(names, k.name)
			if !k.recognises(in) {
				continue
			}
			summary, err := k.read(in)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", filepath.Base(path), err)
			}
			return summary, nil
		}
	}
	look := cmp.Or(binaryLook(in.head), textLook(in.text))
	return nil, fmt.Errorf("%s is none of these: %s.\nIt looks like %s", filepath.Base(path), strings.Join(names, ", "), look)
}

func readHead(path string, limit int64) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() || info.Size() == 0 {
		return nil, fmt.Errorf("%s is empty, or not an ordinary file", filepath.Base(path))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, limit))
}

// mentions reports whether the text holds a word, in any case.
func (in input) mentions(word string) bool {
	return strings.Contains(in.lower, strings.ToLower(word))
}
