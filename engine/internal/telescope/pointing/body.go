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
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// maxEphemerides bounds the memory that tables take, at about a megabyte each.
const maxEphemerides = 200

// The names of computed tables begin with these. No file's name has a slash.
const builtInPrefix, orbitPrefix = "built-in/", "elements/"

func builtInName(body string) string { return builtInPrefix + strings.ToLower(body) }

// bodies holds the ephemerides that are computed, and those that have been read, by their
// names in lower case.
type bodies struct {
	folder datadir.Folder
	tables map[string]*ephemeris.Table
	// onLoad is called with each table that is read.
	onLoad func(file string, table *ephemeris.Table)
	// outside is the table for which EPHEMERIS_RANGE has been raised, so that it is raised
	// once.
	outside *ephemeris.Table
}

func newBodies(folder datadir.Folder, onLoad func(string, *ephemeris.Table)) bodies {
	b := bodies{folder: folder, tables: map[string]*ephemeris.Table{}, onLoad: onLoad}
	for _, body := range solar.Bodies {
		b.tables[builtInName(body.Name)] = body.Table()
	}
	return b
}

func (b *bodies) checkRoom(name string) error {
	if b.tables[name] == nil && len(b.tables) >= maxEphemerides+len(solar.Bodies) {
		return fmt.Errorf("%d ephemerides have been read since the start, which is the limit", maxEphemerides)
	}
	return nil
}

// tableOf returns the table that a position follows, after reading or computing it if need be.
func (b *bodies) tableOf(position Position) (*ephemeris.Table, error) {
	name := position.Ephemeris
	if table := b.tables[name]; table != nil {
		return table, nil
	}
	if !strings.HasPrefix(name, orbitPrefix) {
		return b.load(name)
	}
	if err := b.checkRoom(name); err != nil {
		return nil, err
	}
	b.tables[name] = position.Orbit.Table()
	return b.tables[name], nil
}

// load reads a file anew, so that every position that follows it gets its changes.
func (b *bodies) load(file string) (*ephemeris.Table, error) {
	if err := datadir.CheckName(file); err != nil {
		return nil, command.Invalid("ephemeris: %w", err)
	}
	if err := b.checkRoom(file); err != nil {
		return nil, err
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
		if e.Ephemeris != "" {
			_, _ = p.bodies.tableOf(e.Position)
			p.showOrbit(e.Position)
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
	d.follow(name, table, d.g.Time())
	return nil
}

// follow makes a position that of a body.
func (p *Position) follow(name string, table *ephemeris.Table, now time.Time) {
	ra, dec := table.At(now).Direction.LonLat()
	p.Ephemeris, p.Orbit = name, solar.Orbit{}
	p.Coordinates = PositionAt(ERF, ra, dec).Coordinates
	p.Motion = Motion{Epoch: 2000}
}

// standStill makes a position follow no body.
func (p *Position) standStill() { p.Ephemeris, p.Orbit = "", solar.Orbit{} }

// showOrbit passes on the table of a position that has orbital elements. It goes by the
// position's name, so that new elements replace the old.
func (p *Pointing) showOrbit(position Position) {
	if table := p.bodies.tables[position.Ephemeris]; table != nil && strings.HasPrefix(position.Ephemeris, orbitPrefix) {
		p.bodies.onLoad(orbitPrefix+position.Name, table)
	}
}

// bodyMarks returns the planets and moons that are near a direction.
func (g *Geometry) bodyMarks(axis sky.Vector) (marks []imaging.Mark) {
	for _, body := range solar.Bodies {
		place := g.bodies[builtInName(body.Name)].At(g.Time())
		if direction := place.From(g.observer.Geocentric); !place.Outside && direction.Separation(axis) < markRadius {
			marks = append(marks, imaging.Mark{Kind: imaging.MarkBody, Name: body.Name, Direction: direction})
		}
	}
	return marks
}

// checkBody loads a position's ephemeris if needed, and warns the caller if it does
// not cover the present.
func (p *Pointing) checkBody(call *command.Call, g *Geometry, position Position) error {
	if position.Ephemeris == "" {
		return nil
	}
	table, err := p.bodies.tableOf(position)
	if err != nil {
		return err
	}
	p.showOrbit(position)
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
		stageRow(w, group, table, g.Time())
	}
	w.Float(velocity+".ra_rate", rate.East).Float(velocity+".dec_rate", rate.North).Float(velocity+".vpa_rate", turning).Commit()
}

// stageRow says where a time lies among a file's rows. A computed table has none.
func stageRow(w *housekeeping.Writer, group string, table *ephemeris.Table, now time.Time) {
	if len(table.Rows) == 0 {
		return
	}
	passed := sort.Search(len(table.Rows), func(i int) bool { return table.Rows[i].Time.After(now) })
	w.Time(group+".prev_time", table.Rows[max(passed-1, 0)].Time)
	if step := table.At(now).Step; step >= time.Second {
		w.Float(group+".stepsize", step.Seconds())
	}
}
