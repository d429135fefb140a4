package table

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"gopkg.in/yaml.v3"
)

const maxECSVHeader = 512 << 10 // bytes

var (
	ecsvMark = regexp.MustCompile(`^\s*# ?%ECSV `)
	// Astropy writes the frame and the equinox of a SkyCoord among the table's metadata.
	ecsvFrame   = regexp.MustCompile(`(?i)\b(?:frame|radesys): ['"]?(\w+)`)
	ecsvEquinox = regexp.MustCompile(`(?i)\bequinox: (?:['"]?([BJ]?\d{4}[\d.]*)|[^\n]*astropy\.time\.Time[^}]*?\bjd1: ([\d.]+),\s+jd2: (-?[\d.e-]+))`)
)

func isECSV(text string) bool { return ecsvMark.MatchString(head(text)) }

// readECSV reads Astropy's Enhanced CSV, whose comments are YAML that declares the columns.
func readECSV(text string) (*Table, error) {
	s := scanner{rest: text, line: 1, separator: ' '}
	var comments strings.Builder
	for strings.HasPrefix(s.rest, "#") || strings.HasPrefix(s.rest, "\n") {
		line := s.takeLine()
		if !isECSV(line) && !strings.HasPrefix(line, "##") {
			comments.WriteString(strings.TrimPrefix(strings.TrimPrefix(line, "#"), " "))
		}
		comments.WriteByte('\n')
	}
	if comments.Len() > maxECSVHeader {
		return nil, fmt.Errorf("line 1: an ECSV header has at most %d KiB", maxECSVHeader>>10)
	}
	var declared struct {
		Delimiter string
		Datatype  []struct {
			Name, Unit string
			Meta       yaml.Node
		}
	}
	if err := yaml.Unmarshal([]byte(comments.String()), &declared); err != nil {
		return nil, fmt.Errorf("line 1: the ECSV header cannot be read: %.200s", strings.Join(strings.Fields(err.Error()), " "))
	}
	if len(declared.Delimiter) == 1 {
		s.separator = declared.Delimiter[0]
	}
	headings, err := s.next()
	if err != nil {
		return nil, err
	}
	if len(headings.Cells) != len(declared.Datatype) {
		return nil, fmt.Errorf("line %d: expected the %d columns that the ECSV header declares, found %d", headings.Line, len(declared.Datatype), len(headings.Cells))
	}
	frame, err := frameOfECSV(comments.String())
	if err != nil {
		return nil, err
	}
	t := &Table{Format: "ECSV", Line: headings.Line}
	for i, d := range declared.Datatype {
		if d.Name != headings.Cells[i] {
			return nil, fmt.Errorf("line %d: expected the heading '%.40s' that the ECSV header declares, found '%.40s'", headings.Line, d.Name, headings.Cells[i])
		}
		var meta struct{ UCD string }
		_ = d.Meta.Decode(&meta) // metadata may have any shape, and then gives no UCD
		t.Columns = append(t.Columns, Column{Heading: d.Name, Unit: d.Unit, UCD: meta.UCD, Frame: frame})
	}
	return t, s.fill(t, &budget{})
}

func frameOfECSV(header string) (frame string, err error) {
	_, meta, _ := strings.Cut(header, "\nmeta:")
	for _, m := range ecsvFrame.FindAllStringSubmatch(meta, -1) {
		if frame != "" && frame != m[1] {
			return "several frames", nil
		}
		frame = m[1]
	}
	m := ecsvEquinox.FindStringSubmatch(meta)
	if m == nil {
		return frame, nil
	}
	if m[1] != "" {
		return frame + " " + m[1], nil
	}
	var whole, fraction float64
	if _, err := fmt.Sscan(m[2]+" "+m[3], &whole, &fraction); err != nil {
		return "", errors.New("line 1: the ECSV header's equinox cannot be read")
	}
	// The Besselian year is within 0.003 of the Julian one, so rounding gives either.
	return fmt.Sprintf("%s %.2f", frame, 2000+(whole+fraction-2451545)/365.25), nil
}
