package drill

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

const (
	// keptRecordings is how many drills keep their recording. Every debrief is kept.
	keptRecordings = 5
	debriefFile    = "debrief.json"
	maxDebriefSize = 4 << 20
)

// records is the folder "drills" of the real data folder. Each drill that has been played has a
// numbered folder there, which is its observatory's data folder and holds its debrief.
type records struct{ real datadir.Dir }

func (r records) path() string { return filepath.Join(string(r.real), "drills") }

func (r records) dir(number int) datadir.Dir {
	return datadir.Dir(filepath.Join(r.path(), strconv.Itoa(number)))
}

// numbers lists the drills, newest first.
func (r records) numbers() (numbers []int) {
	entries, _ := os.ReadDir(r.path()) // the first drill makes the folder
	for _, entry := range entries {
		if number, err := strconv.Atoi(entry.Name()); err == nil && number > 0 {
			numbers = append(numbers, number)
		}
	}
	slices.Sort(numbers)
	slices.Reverse(numbers)
	return numbers
}

// create makes the next drill's folder.
func (r records) create() (number int, err error) {
	number = 1
	if numbers := r.numbers(); len(numbers) > 0 {
		number = numbers[0] + 1
	}
	return number, os.MkdirAll(string(r.dir(number)), 0o755)
}

func (r records) write(debrief scl.Debrief) error {
	text, err := json.MarshalIndent(debrief, "", "  ")
	if err != nil {
		return err
	}
	return datadir.ReplaceFile(filepath.Join(string(r.dir(debrief.Number)), debriefFile), append(text, '\n'), 0o644)
}

// read returns a debrief. The error for a missing one wraps fs.ErrNotExist.
func (r records) read(number int) (debrief scl.Debrief, err error) {
	path := filepath.Join(string(r.dir(number)), debriefFile)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return debrief, err
	}
	text, err := textfile.ReadFile(path, maxDebriefSize)
	if err == nil {
		err = json.Unmarshal([]byte(text), &debrief)
	}
	if err != nil {
		return debrief, fmt.Errorf("debrief %d cannot be read: %w", number, err)
	}
	debrief.Number = number // the folder may have been renamed
	return debrief, nil
}

// newestDebrief returns a debrief's number, or 0 if there is none.
func (r records) newestDebrief() int {
	for _, number := range r.numbers() {
		if _, err := r.read(number); !errors.Is(err, fs.ErrNotExist) {
			return number
		}
	}
	return 0
}

func (r records) hasRecording(number int) bool {
	_, err := os.Stat(r.dir(number).Archive().Path())
	return err == nil
}

func (r records) removeOldRecordings() {
	numbers := r.numbers()
	for _, number := range numbers[min(len(numbers), keptRecordings):] {
		// If these fail, the next drill tries again.
		_ = os.RemoveAll(r.dir(number).Archive().Path())
		_ = os.Remove(r.dir(number).StateFile())
	}
}
