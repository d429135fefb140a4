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
type published struct {
	writers map[string]*housekeeping.Writer
	groups  map[string]any
}

// writerIfChanged returns a group's writer, or nil if the content is as last published.
// If name is not "", the group is an instance of its parent's template.
func writerIfChanged[Content comparable](g *Gateway, parent, name string, content Content) *housekeeping.Writer {
	if g.published.writers == nil {
		g.published = published{map[string]*housekeeping.Writer{}, map[string]any{}}
	}
	path := strings.TrimSuffix(source+"."+parent+"."+name, ".")
	if g.published.groups[path] == content {
		return nil
	}
	g.published.groups[path] = content
	if g.published.writers[path] == nil {
		if name != "" {
			_, _ = g.Router.Tree.Instantiate(source+"."+parent, name) // the settings ensure that names are unique
		}
		g.published.writers[path] = g.Router.Tree.Writer(path)
	}
	return g.published.writers[path]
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
	if g.recorder != nil {
		used, lost := g.recorder.Used(), g.recorder.Lost()
		if w := writerIfChanged(g, "files", "", [2]int64{used, lost}); w != nil {
			w.Float("used_bytes", float64(used)).Float("bound_bytes", g.Settings.DiskMB*1e6).Float("records_lost", float64(lost)).Commit()
		}
	}
	content := struct {
		mode              mode
		sequences, coming bool
		reserved          string
	}{g.mode, g.sequencesAllowed, g.reserved.coming, names(g.reserved.instruments)}
	if w := writerIfChanged(g, "status", "", content); w != nil {
		w.Bool("configured", len(g.stations) > 0).Text("throughput", string(content.mode)).Bool("rcr_allowed", content.sequences).
			Text("reserved_for", content.reserved).Bool("reserved_soon", content.coming).
			Text("instruments", names(g.instruments)).Text("sockets", strings.Join(sockets, " ")).Commit()
	}
}

func (g *Gateway) publishInstrument(in *instrument) {
	content := struct {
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
		content.holder = in.holder.station.ID
		content.errorFlag = in.holder.errorFlag
	}
	if w := writerIfChanged(g, "commanding", in.Name, content); w != nil {
		w.Text("authority", content.holder).Bool("error_flag", content.errorFlag).Bool("locked", content.locked).
			Int("nrt_queued", content.requests).Int("rpr_queued", content.procedures).
			Int("delayed_queued", content.delayed).Int("background_queued", content.background).Commit()
	}
}

func (g *Gateway) publishSocket(s *socket) {
	content := struct {
		state, problem    string
		apids, sent, lost int
	}{state: "dialling", problem: s.problem, sent: s.sent, lost: s.lost}
	switch {
	case s.session != nil:
		content.state = "open"
		content.apids = len(s.session.transfers)
	case s.suspended:
		content.state = "disconnected"
	case !g.shouldDial(s):
		content.state = "idle"
	}
	if w := writerIfChanged(g, "socket", s.name, content); w != nil {
		w.Text("workstation", s.station.ID).Text("serves", s.purpose()).Text("address", s.address).Text("session_state", content.state).
			Text("problem", content.problem).Int("apids", content.apids).
			Float("packets_sent", float64(content.sent)).Float("packets_lost", float64(content.lost)).Commit()
	}
}

func (g *Gateway) publishQueue() {
	queue := g.queue()
	listed := []scl.GatewayJob{}
	for _, j := range queue[:min(len(queue), maxShownJobs)] {
		listed = append(listed, scl.GatewayJob{
			Name: j.name, Kind: string(j.kind), Title: printable(j.title), Instrument: j.instrument.Name, Workstation: j.station.ID,
			Commands: len(j.commands), Sent: j.begun, Earliest: j.earliest, Latest: j.latest,
			Held: j.approvalReason != "", Standing: g.jobStatus(j),
		})
	}
	text, _ := json.Marshal(listed) // it cannot fail: every time has a four-digit year
	content := struct {
		text string
		jobs int
	}{string(text), len(queue)}
	if w := writerIfChanged(g, "queue", "", content); w != nil {
		w.Text("jobs", content.text).Int("jobs_queued", content.jobs).Commit()
	}
}

// queue returns every job, with those that wait for an operator first.
func (g *Gateway) queue() (all []*job) {
	for _, in := range g.instruments {
		all = append(all, in.jobs...)
	}
	priority := func(j *job) int {
		if j.approvalReason != "" {
			return -1
		}
		return j.kind.rank()
	}
	slices.SortStableFunc(all, func(a, b *job) int { return priority(a) - priority(b) })
	return all
}

// jobStatus says what a job is doing or waiting for.
func (g *Gateway) jobStatus(j *job) string {
	if j.instrument.current == j && !j.instrument.locked {
		return "being sent"
	}
	return cmp.Or(g.waitReason(j), "waiting its turn")
}
