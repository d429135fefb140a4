package engine

import (
	"encoding/json"

	"mccs/engine/internal/filecheck"
	"mccs/engine/internal/text/textfile"
)

// Report says what was understood of a file, for people and for programs.
type Report struct {
	Text string
	// JSON is one object, whose "kind" says what else it holds.
	JSON []byte
}

// Check reads any kind of input file as the engine would. Its error says what is
// wrong, and where.
func Check(path string) (Report, error) {
	summary, err := filecheck.File(path)
	if err != nil {
		return Report{}, err
	}
	encoded, err := json.Marshal(summary)
	return Report{summary.String(), encoded}, err
}

// DecodeText returns a text file's content as UTF-8 with line feeds, however it
// was saved.
func DecodeText(content []byte) (string, error) { return textfile.Decode(content) }
