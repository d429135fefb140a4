package gateway

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// maxShownJobs is the most that ecs.queue.jobs lists.
const maxShownJobs = 100

// published is what each data group holds, so that a group is published only when it changes.
type shown struct {
	writers map[string]*housekeeping.Writer
	groups  map[string]any
}

// writerIfChanged returns a group's writer, or nil if the content is as last published.
// If name is not "", the group is an instance of its parent's template.
func changed[Content comparable](g *Gateway, parent, name string, content Content) *housekeeping.Writer {
	if g.shown.writers == nil {
		g.shown = shown{map[string]*housekeeping.Writer{}, map[string]any{}}
	}
	path := strings.TrimSuffix(source+"."+parent+"."+name, ".")
	if g.shown.groups[path] == content {
		return nil
	}
	g.shown.groups[path] = content
	if g.shown.writers[path] == nil {
		if name != "" {
			_, _ = g.Router.Tree.Instantiate(source+"."+parent, name) // the settings ensure that names are unique
		}
		g.shown.writers[path] = g.Router.Tree.Writer(path)
	}
	return g.shown.writers[path]
}

func (g *Gateway) publish() {
	for _, in := range g.instruments {
		g.publishInstrument(in)
	}
	var sockets []string
	for _, s := range g.sockets {
		g.publishSocket(s)
		sockets = append(sockets, s.name)
	}
	g.publishQueue()
	if g.keeper != nil {
		used, lost := g.keeper.Used(), g.keeper.Lost()
		if w := changed(g, "files", "", [2]int64{used, lost}); w != nil {
			w.Float("used_bytes", float64(used)).Float("bound_bytes", g.Settings.DiskMB*1e6).Float("records_lost", float64(lost)).Commit()
		}
	}
	now := struct {
		mode              mode
		sequences, coming bool
		reserved          string
	}{g.mode, g.sequencesAllowed, g.reserved.coming, names(g.reserved.instruments)}
	if w := changed(g, "status", "", now); w != nil {
		w.Bool("configured", len(g.stations) > 0).Text("throughput", string(now.mode)).Bool("rcr_allowed", now.sequences).
			Text("reserved_for", now.reserved).Bool("reserved_soon", now.coming).
			Text("instruments", names(g.instruments)).Text("sockets", strings.Join(sockets, " ")).Commit()
	}
}

func (g *Gateway) publishInstrument(in *instrument) {
	now := struct {
		holder                                    string
		errorFlag, locked                         bool
		requests, procedures, delayed, background int
	}{
		locked:     in.locked,
		requests:   in.count(nearRealTime, sequence),
		procedures: in.count(procedure),
		delayed:    in.count(delayed),
		background: in.count(background),
	}
	if in.holder != nil {
		now.holder = in.holder.station.ID
		now.errorFlag = in.holder.errorFlag
	}
	if w := changed(g, "commanding", in.Name, now); w != nil {
		w.Text("authority", now.holder).Bool("error_flag", now.errorFlag).Bool("locked", now.locked).Int("nrt_queued", now.requests).
			Int("rpr_queued", now.procedures).Int("delayed_queued", now.delayed).Int("background_queued", now.background).Commit()
	}
}

func (g *Gateway) publishSocket(s *socket) {
	now := struct {
		state, problem    string
		apids, sent, lost int
	}{state: "dialling", problem: s.problem, sent: s.sent, lost: s.lost}
	switch {
	case s.session != nil:
		now.state = "open"
		now.apids = len(s.session.transfers)
	case s.suspended:
		now.state = "disconnected"
	case !g.wants(s):
		now.state = "idle"
	}
	if w := changed(g, "socket", s.name, now); w != nil {
		w.Text("workstation", s.station.ID).Text("serves", s.purpose()).Text("address", s.address).Text("session_state", now.state).
			Text("problem", now.problem).Int("apids", now.apids).
			Float("packets_sent", float64(now.sent)).Float("packets_lost", float64(now.lost)).Commit()
	}
}

func (g *Gateway) publishQueue() {
	queue := g.queue()
	listed := []scl.GatewayJob{}
	for _, j := range queue[:min(len(queue), maxShownJobs)] {
		listed = append(listed, scl.GatewayJob{
			Name: j.name, Kind: string(j.kind), Title: plain(j.title), Instrument: j.instrument.Name, Workstation: j.station.ID,
			Commands: len(j.orders), Sent: j.begun, Earliest: j.earliest, Latest: j.latest, Held: j.held != "", Standing: g.standing(j),
		})
	}
	text, _ := json.Marshal(listed) // it cannot fail: every time has a four-digit year
	now := struct {
		text string
		jobs int
	}{string(text), len(queue)}
	if w := changed(g, "queue", "", now); w != nil {
		w.Text("jobs", now.text).Int("jobs_queued", now.jobs).Commit()
	}
}

// queue returns every job, with those that wait for an operator first.
func (g *Gateway) queue() (all []*job) {
	for _, in := range g.instruments {
		all = append(all, in.jobs...)
	}
	place := func(j *job) int {
		if j.held != "" {
			return -1
		}
		return j.kind.rank()
	}
	slices.SortStableFunc(all, func(a, b *job) int { return place(a) - place(b) })
	return all
}

// jobStatus says what a job is doing or waiting for.
func (g *Gateway) standing(j *job) string {
	if j.instrument.current == j && !j.instrument.locked {
		return "being sent"
	}
	return cmp.Or(g.hindrance(j), "waiting its turn")
}
