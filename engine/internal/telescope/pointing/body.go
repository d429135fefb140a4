package pointing

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"sort"
	"strings"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// maxEphemerides bounds the memory that tables take, at about a megabyte each.
const maxEphemerides = 200

// bodies holds the ephemerides that have been read, by their file names in lower case.
type bodies struct {
	folder datadir.Folder
	tables map[string]*ephemeris.Table
	// onLoad is called with each table that is read.
	onLoad func(file string, table *ephemeris.Table)
	// outside is the table for which EPHEMERIS_RANGE has been raised, so that it is raised
	// once.
	outside *ephemeris.Table
}

// load reads a file anew, so that every position that follows it gets its changes.
func (b *bodies) load(file string) (*ephemeris.Table, error) {
	if err := datadir.CheckName(file); err != nil {
		return nil, command.Invalid("ephemeris: %w", err)
	}
	if b.tables[file] == nil && len(b.tables) >= maxEphemerides {
		return nil, fmt.Errorf("%d ephemerides have been read since the start, which is the limit", maxEphemerides)
	}
	text, err := b.folder.ReadText(file, ephemeris.MaxSize)
	if errors.Is(err, fs.ErrNotExist) {
		hint := spelling.Hint(file, slices.Values(b.folder.Names()))
		return nil, command.Invalid("ephemeris: there is no %s in %s%s", file, b.folder.AircraftPath(""), hint)
	}
	if err != nil {
		return nil, command.Invalid("ephemeris: %w", err)
	}
	table, err := ephemeris.Parse(text)
	if err != nil {
		return nil, command.Invalid("ephemeris %s: %w", file, err)
	}
	b.tables[file] = table
	b.onLoad(file, table)
	return table, nil
}

// restoreBodies reads the ephemerides of the saved positions. A missing file is
// reported when its position is next used.
func (p *Pointing) restoreBodies() {
	for _, e := range p.positions.entries {
		if e.Ephemeris != "" && p.bodies.tables[e.Ephemeris] == nil {
			_, _ = p.bodies.load(e.Ephemeris)
		}
	}
}

// readEphemeris loads an ephemeris file, and makes the position being defined follow
// it.
func (p *Pointing) readEphemeris(d *positionBuilder, file scl.Value) error {
	name := strings.ToLower(file.Text)
	p.bodies.undoOnRefusal(d.call, name)
	table, err := p.bodies.load(name)
	if err != nil {
		return err
	}
	ra, dec := table.At(d.g.Time()).Direction.LonLat()
	d.Ephemeris = name
	d.Coordinates = PositionAt(ERF, ra, dec).Coordinates
	d.Motion = Motion{Epoch: 2000}
	return nil
}

// checkBody loads a position's ephemeris if needed, and warns the caller if it does
// not cover the present.
func (p *Pointing) checkBody(call *command.Call, g *Geometry, position Position) (err error) {
	if position.Ephemeris == "" {
		return nil
	}
	table := p.bodies.tables[position.Ephemeris]
	if table == nil {
		table, err = p.bodies.load(position.Ephemeris)
		if err != nil {
			return err
		}
	}
	if table.At(g.Time()).Outside {
		first, last := span(table)
		call.Caution("the time is outside the ephemeris %s (%s to %s), so %s stands still", position.Ephemeris, first, last, position.Name)
	}
	return nil
}

func span(table *ephemeris.Table) (first, last string) {
	from, to := table.Span()
	return from.Format(time.RFC3339), to.Format(time.RFC3339)
}

// watchBody publishes the target's motion, and raises an alert when it runs off its table.
func (p *Pointing) watchBody(g *Geometry) {
	var position Position
	if p.target != nil {
		position = p.target.Position
	}
	g.PublishMotion(p.nonSidereal, "target", "tascu_velocity", position)
	switch table := g.bodies[position.Ephemeris]; {
	case table == nil || !table.At(g.Time()).Outside:
		p.bodies.outside = nil
	case table != p.bodies.outside:
		p.bodies.outside = table
		first, last := span(table)
		p.alerts.Raise("tracker", "EPHEMERIS_RANGE", position.Ephemeris, first, last, position.Name)
	}
}

// PublishMotion updates two groups of coord.non_sidereal for a position: one for its
// ephemeris and one for its velocity. A position without an ephemeris is published
// only once.
func (g *Geometry) PublishMotion(w *housekeeping.Writer, group, velocity string, position Position) {
	if last := w.Item(group + ".ephemeris").Value(); position.Ephemeris == "" && last.Status == scl.Valid && last.Text == "" {
		return
	}
	var rate Shift
	var turning float64
	w.Text(group+".ephemeris", position.Ephemeris).Unset(group + ".prev_time").Unset(group + ".stepsize")
	if table := g.bodies[position.Ephemeris]; table != nil {
		now := g.Direction(position)
		rate = ShiftBetween(now, g.after(time.Second).Direction(position)).Scale(1 / sky.Arcsecond)
		turning = rate.East * now.Z / math.Hypot(now.X, now.Y) // the meridians converge
		passed := sort.Search(len(table.Rows), func(i int) bool { return table.Rows[i].Time.After(g.Time()) })
		w.Time(group+".prev_time", table.Rows[max(passed-1, 0)].Time)
		if step := table.At(g.Time()).Step; step >= time.Second {
			w.Float(group+".stepsize", step.Seconds())
		}
	}
	w.Float(velocity+".ra_rate", rate.East).Float(velocity+".dec_rate", rate.North).Float(velocity+".vpa_rate", turning).Commit()
}
