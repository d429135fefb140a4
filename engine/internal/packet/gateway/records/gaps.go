package records

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"time"

	"mccs/engine/internal/packet/gateway/group"
)

const day = 24 * time.Hour

// gap is a run of missing sequence counts, and the times of the packets around it.
type gap struct {
	name        string
	apid        uint16
	from, to    uint16
	start, stop time.Time
}

// gapTimesAt is the column where a row's two times begin.
const gapTimesAt = 37

func (g gap) row() string {
	return fmt.Sprintf("%-11s  %04X  %5d  %5d      %s  %s\n",
		g.name, g.apid, g.from, g.to, g.start.Format(group.TimeLayout), g.stop.Format(group.TimeLayout))
}

func gapHeading(start, stop time.Time) string {
	return fmt.Sprintf("***** TELEMETRY GAP REPORT *****\n\nMISSION: SOFIA\nTIME RANGE: (START) %s\n            (STOP)  %s\n\n"+
		"PACKET NAME  APID  MISSING SEQ NUMS  START TIME           STOP TIME\n",
		start.Format(group.TimeLayout), stop.Format(group.TimeLayout))
}

// gapFileName has the form of an activity plan's name, because the ECS interface document
// gives none for gap reports. The daily report has the serial 1.
func gapFileName(at time.Time, serial int) string {
	return fmt.Sprintf("ECS%s%03d.GAP", at.Format("20060102"), serial)
}

// reportGap adds any gap before a packet to the report of that packet's day. A day
// with packets and no gap gets a report too, with a heading and no rows.
func (r *Recorder) reportGap(p, last Packet) error {
	g, found := p.gapAfter(last)
	midnight := p.At.Truncate(day)
	if !found && midnight.Equal(last.At.Truncate(day)) {
		return nil
	}
	file, err := r.folders.Gaps.Open(gapFileName(p.At, 1), os.O_WRONLY|os.O_CREATE|os.O_APPEND)
	if err != nil {
		return err
	}
	var text string
	if info, err := file.Stat(); err == nil && info.Size() == 0 {
		text = gapHeading(midnight, midnight.Add(day-time.Second))
	}
	if found {
		text += g.row()
	}
	r.count(len(text))
	_, err = file.WriteString(text)
	return errors.Join(err, file.Close())
}

// MaxGapRange is the longest time that ReportGaps covers.
const MaxGapRange = 31 * day

// ReportGaps writes a report of the gaps that overlap a range of time, and returns its
// name and how many there are.
func (r *Recorder) ReportGaps(start, stop time.Time) (name string, gaps int, err error) {
	r.disk.Lock()
	defer r.disk.Unlock()
	var report strings.Builder
	report.WriteString(gapHeading(start, stop))
	// A gap is filed under the day on which it ends, which may be the one after.
	for at := start.Truncate(day); at.Before(stop.Add(day)); at = at.Add(day) {
		daily, err := r.folders.Gaps.ReadText(gapFileName(at, 1), r.bound)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", 0, err
		}
		for row := range strings.Lines(daily) {
			if from, to, ok := gapTimes(row); ok && !from.After(stop) && !to.Before(start) {
				report.WriteString(row)
				gaps++
			}
		}
	}
	for serial := 2; serial <= 999; serial++ {
		if name, taken := r.folders.Gaps.Find(gapFileName(start, serial)); !taken {
			r.count(report.Len())
			return name, gaps, r.folders.Gaps.Replace(name, []byte(report.String()), 0o644)
		}
	}
	return "", 0, errors.New("that day has 999 gap reports, which is the limit")
}

func gapTimes(row string) (start, stop time.Time, ok bool) {
	first, second, _ := strings.Cut(row[min(len(row), gapTimesAt):], "  ")
	start, startErr := group.ParseTime(first)
	stop, stopErr := group.ParseTime(second)
	return start, stop, startErr == nil && stopErr == nil
}
