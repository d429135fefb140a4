package engine_test

import (
	"fmt"
	"net"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// definitions are what the good uses refer to. None of them needs the clock.
var definitions = []string{
	"forcast.mode current=imaging",
	"coord.position name=near(ra=3h47m30s dec=24d07m) action=ignore",
	"coord.position name=older(ra=3h47m dec=24d07m) action=ignore",
	"coord.delta name=way from=older to=near coord_sys=erf action=ignore",
	"coord.aoi_create aoi_id=1 pos=leg_target camera=fpi column_size=80 row_size=80",
	"coord.aoi_create aoi_id=2 pos=leg_target camera=ffi",
	"coord.aoi_create aoi_id=3 pos=atlas(ra=3h49m09.7s dec=24d03m12s) camera=wfi",
	"coord.aoi_create aoi_id=4 pos=electra(ra=3h44m52.5s dec=24d06m48s) camera=wfi",
	"nod.define amplitude=8 amp2=9 pos_angle=30 coord_sys=erf profile=3",
	"dither.define pos=[d1(delta_xsi=4) d2(delta_xsi=1)]",
}

var richSetup = slices.Concat([]string{"ta_pos.goto pos=leg_target"}, definitions, []string{
	"sma.focus offset=20", "sma.chop amplitude=5 pos_ang=10 coord_sys=erf frequency=2 phase=0 sync_src=internal",
	"ta_pos.track centroid=trc_aoi1", "plan.load",
})

// scene is a state in which every command is tried.
type scene struct {
	name   string
	config engine.Config
	// bare leaves out the rich set-up.
	bare bool
	// then holds the commands that follow the set-up.
	then []string
	// varied tries each argument's doubtful values, and not only the good uses.
	varied bool
	// blind lets the commands that measure a star run until they fail.
	blind  bool
	landed bool
}

var scenes = []scene{
	{name: "observing", then: []string{"plan.schedule length=7200"}, varied: true},
	{name: "nothing defined", bare: true},
	{name: "telescope disconnected", then: []string{"sim.fault name=ta_disconnect"}},
	{name: "imagers disconnected", then: []string{"sim.fault name=wfi_disconnect", "sim.fault name=ffi_disconnect", "sim.fault name=fpi_disconnect"}},
	{name: "aircraft systems lost", then: []string{"sim.fault name=das_disconnect", "sim.fault name=wvm_timeout", "sim.fault name=door_jam"}},
	{name: "mirror parked", then: []string{"sma.park shutdown=no"}},
	{name: "cloud", then: []string{"sma.stop", "ta_pos.goto pos=leg_target track_mode=none", "sim.fault name=cloud"}, blind: true},
	{name: "parked", config: engine.Config{Parked: &engine.Parked{}}, bare: true},
	{name: "landed", landed: true},
}

var (
	// endsScene matches what would undo a scene for the commands after it, and so is tried last.
	endsScene = regexp.MustCompile(`^(sim\.|plan\.(accept|clear|discard)|das\.(shutdown|reboot)|sma\.(park|init)|coord\.(init|instrument)|wvm_if\.(exit|quit))`)
	// followsClock matches what changes as time passes, but not at a steady rate.
	followsClock = regexp.MustCompile(`\.archive_info\.|^archive\.status\.|^ta_state\.\w+\.rate$|^record (flight/current|meta/)`)
	// worksOffLoop matches the commands that may refuse after some work in the background.
	worksOffLoop = regexp.MustCompile(`^(plan\.(load|constraints|export|drop|extend|replace|seq_check)|cameras\.save)$`)
)

// refusalCounts are the totals of all scenes. byHandler and byChecker are by command.
type refusalCounts struct {
	sent                 int
	byHandler, byChecker map[string]int
}

// refusalTrial sends commands to one engine.
type refusalTrial struct {
	snapshotter
	*refusalCounts
	md *enginetest.Client
	// before is nil once something may have changed.
	before snapshot
	// accepted is set by a command that was not refused.
	accepted bool
	// handled holds the names of the commands that got past the argument checker.
	handled  sync.Map
	reported map[string]bool
}

func startTrial(t *testing.T, s scene, counts *refusalCounts) *refusalTrial {
	rig := enginetest.Start(t, s.config)
	trial := &refusalTrial{snapshotter: snapshotter{t: t, rig: rig}, refusalCounts: counts, reported: map[string]bool{}}
	router := rig.RouterForTest()
	refuse := router.Refuse
	router.Refuse = func(call *command.Call, handled bool, setting *housekeeping.Item) error {
		if refuse != nil {
			if err := refuse(call, handled, setting); err != nil {
				return err
			}
		}
		if handled && !strings.HasSuffix(call.Line, "get list=role") { // the client sends that to keep in step
			trial.handled.Store(call.Route.Name(), true)
		}
		return nil
	}
	trial.md = rig.Login("md")
	trial.ownSources = router.Tree.Sources(true)
	if !s.bare {
		for _, line := range richSetup {
			trial.md.Do(line)
		}
	}
	for _, line := range s.then {
		trial.md.Do(line)
	}
	if s.landed {
		land(t, rig)
	}
	rig.Advance(6 * time.Second) // long enough for a lost device to be noticed
	return trial
}

func (r *refusalTrial) isWaiting(name string) (waits bool) {
	router := r.rig.RouterForTest()
	router.Loop.Do(func() {
		waits = slices.ContainsFunc(router.Waiting(), func(call *command.Call) bool { return call.Route.Name() == name })
	})
	return waits
}

func isRefusal(final scl.Response) bool {
	return final.Type != scl.Success && final.Type != scl.Aborted
}

// settle has the set-up saved as it now is, which the next handler would otherwise do.
func (r *refusalTrial) settle() snapshot {
	r.md.Do("coord.list name=sibs")
	return r.take()
}

// try sends a command with the clock standing. If it is refused, nothing may have changed.
// A command that waits has begun its work, and is cancelled.
func (r *refusalTrial) try(use scl.Command) {
	if r.before == nil {
		r.before = r.settle()
	}
	r.sent++
	r.handled.Clear()
	line := use.Name + " " + use.Args.String()
	pending := r.md.Begin(line)
	began := false
	if !pending.Ended() && !worksOffLoop.MatchString(use.Name) {
		began = r.isWaiting(use.Name)
		pending.Cancel()
	}
	final := pending.Await()
	if began || !isRefusal(final) {
		r.before = nil
		r.accepted = true
		r.tidyAfter(line)
		return
	}
	if _, handled := r.handled.Load(use.Name); handled {
		r.byHandler[use.Name]++
	} else {
		r.byChecker[use.Name]++
	}
	after := r.take()
	r.report(line, final, after.changedSince(r.before), r.before, after)
	r.before = after
}

// tidyAfter ends what an accepted command would leave in the way of the next comparison.
func (r *refusalTrial) tidyAfter(line string) {
	if strings.Contains(line, "fresh(") {
		r.md.Try("coord.delete name=fresh action=ignore")
	}
	if strings.HasPrefix(line, "recording.start ") {
		r.md.Try("recording.stop")
	}
	if strings.HasPrefix(line, "plan.seq_run") {
		r.md.Try("plan.seq_abort")
		r.md.Try("plan.seq_wait")
	}
}

// tryMeasuring lets a command wait for a star that it cannot see. The clock moves meanwhile,
// so whatever also changes with no command is left out.
func (r *refusalTrial) tryMeasuring(use scl.Command) {
	earlier := r.settle()
	r.rig.Advance(2 * time.Second)
	before := r.settle()
	r.before = nil
	r.sent++
	line := use.Name + " " + use.Args.String()
	final := r.md.Try(line)
	if !isRefusal(final) {
		r.tidyAfter(line)
		return
	}
	r.byHandler[use.Name]++
	after := r.settle()
	drifting := before.changedSince(earlier)
	tree := r.rig.RouterForTest().Tree
	changed := slices.DeleteFunc(after.changedSince(before), func(name string) bool {
		_, existed := before[name]
		item := tree.Item(name)
		isSampled := item != nil && existed && item.Group.Def.RateHz > 0
		return isSampled || followsClock.MatchString(name) || slices.Contains(drifting, name)
	})
	r.report(line, final, changed, before, after)
}

// report fails the test, once for each command and thing that it changed.
func (r *refusalTrial) report(line string, final scl.Response, changed []string, before, after snapshot) {
	if len(changed) == 0 {
		return
	}
	key := strings.Fields(line)[0] + changed[0]
	if r.reported[key] {
		return
	}
	r.reported[key] = true
	var text strings.Builder
	for _, name := range changed[:min(len(changed), 5)] {
		text.WriteString("\n  " + describeChange(name, before, after))
	}
	r.t.Errorf("%s\n  answered %.150s, with %d changes:%s", line, final, len(changed), &text)
}

// goodUses returns the uses of each command, by its full name. Packets go to sink.
func goodUses(t *testing.T, infos []scl.CommandInfo, sink *net.UDPAddr) map[string][]scl.Command {
	dict, _ := dictionary.Builtin()
	lines := slices.Clone(furtherUses)
	for _, step := range walkScript(t, dict) {
		lines = append(lines, step.Command)
	}
	uses := map[string][]scl.Command{}
	add := func(line string) {
		use, err := scl.ParseCommand("1 " + line)
		if err != nil {
			t.Fatal(line, err)
		}
		if !strings.Contains(use.Name, ".") {
			use.Name = dictionary.Session + "." + use.Name
		}
		uses[use.Name] = append(uses[use.Name], use)
	}
	for _, line := range lines {
		add(line)
	}
	destinations := map[string]string{"host": sink.IP.String(), "port": fmt.Sprint(sink.Port), "address": `"` + sink.String() + `"`}
	for _, info := range infos {
		if uses[info.Name] == nil {
			add(withRequired(info, ""))
		}
		for _, a := range info.Arguments {
			for i, use := range uses[info.Name] {
				if isDestination(a.Name) && info.Name != "session.login" { // a login without port= calls nobody back
					uses[info.Name][i] = with(use, a.Name, destinations[a.Name])
				}
			}
		}
	}
	return uses
}

func measuresStar(info scl.CommandInfo) bool {
	return slices.ContainsFunc(info.Arguments, func(a scl.ArgumentInfo) bool { return a.Name == "images" || a.Name == "centroid" })
}

func (r *refusalTrial) tryCommand(s scene, info scl.CommandInfo, uses []scl.Command) {
	var variants []scl.Command
	if s.varied {
		variants = append(variants, with(uses[0], "timeout", "-1")) // any command must refuse this
	}
	for i, use := range uses {
		if s.varied {
			variants = append(variants, withDoubtfulValues(info, use, i == 0)...)
		}
		variants = append(variants, withInlinePositions(info, use, inlinePositions)...)
		variants = append(variants, use)
	}
	if info.Name == "session.logout" {
		variants = variants[:len(variants)-1]
	}
	for _, variant := range variants {
		r.try(variant)
	}
	// An accepted variant may have removed what the next command needs.
	if r.accepted && !s.bare && changesDefinitions.MatchString(info.Name) {
		for _, line := range definitions {
			r.md.Begin(line).Cancel()
		}
		r.before = nil
	}
	r.accepted = false
}

// changesDefinitions matches the commands after which the definitions are sent again.
var changesDefinitions = regexp.MustCompile(`^(coord\.(aoi_|delete|position)|dither\.(define|remove)|nod\.define|forcast\.mode)`)

// trySets sends each settable item a good value, together with an assignment that only
// a source's own check refuses. Then it sends each item its doubtful values.
func (r *refusalTrial) trySets() {
	refused := []string{"forcast.imaging.x_scale_si=0", "ta_pos.rewind.chop_sys=banana", "no_such_item=1"}
	var doubtful []string
	send := func(assignments string) {
		use, err := scl.ParseCommand("1 session.set " + assignments)
		r.check(err)
		r.try(use)
	}
	tree := r.rig.RouterForTest().Tree
	for _, source := range tree.Sources(false) {
		for _, item := range tree.Items(source) {
			isOtherMode := source == "forcast" && !strings.Contains(item.Path, ".imaging.") && !strings.Contains(item.Path, ".si_config.")
			if item.Def.SetClass == "" || source == dictionary.Instrument || isOtherMode {
				continue
			}
			good := item.Path + "=" + otherValue(item.Def.ValueInfo, item.Value().Plain())
			for _, bad := range refused {
				send(good + " " + bad)
			}
			for _, value := range doubtfulValues(item.Def.ValueInfo) {
				doubtful = append(doubtful, item.Path+"="+value)
			}
		}
	}
	for _, assignment := range doubtful {
		send(assignment)
	}
}

func TestARefusalChangesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries every command; make test runs it")
	}
	sink, err := net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = sink.Close() })
	infos := distinctCommands(t, enginetest.Start(t, engine.Config{}).Login("md"))
	isLast := func(info scl.CommandInfo) bool { return endsScene.MatchString(info.Name) }
	infos = slices.Concat(
		slices.DeleteFunc(slices.Clone(infos), isLast),
		slices.DeleteFunc(infos, func(info scl.CommandInfo) bool { return !isLast(info) }))
	uses := goodUses(t, infos, sink.LocalAddr().(*net.UDPAddr))
	counts := &refusalCounts{byHandler: map[string]int{}, byChecker: map[string]int{}}

	ran := 0
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			ran++
			trial := startTrial(t, s, counts)
			for _, info := range infos {
				switch {
				case !s.blind:
					trial.tryCommand(s, info, uses[info.Name])
				case measuresStar(info):
					for _, use := range uses[info.Name] {
						trial.tryMeasuring(use)
					}
				}
			}
		})
	}
	t.Run("set", func(t *testing.T) { startTrial(t, scene{}, counts).trySets() })

	var byHandler, byChecker int
	var onlyChecked []string
	for _, info := range infos {
		byHandler += counts.byHandler[info.Name]
		byChecker += counts.byChecker[info.Name]
		if counts.byHandler[info.Name] == 0 {
			onlyChecked = append(onlyChecked, info.Name)
		}
		if ran == len(scenes) && counts.byHandler[info.Name]+counts.byChecker[info.Name] == 0 {
			t.Errorf("nothing made %s refuse", info.Name)
		}
	}
	t.Logf("%d variants of %d commands: handlers refused %d, and the checks before them %d", counts.sent, len(infos), byHandler, byChecker)
	t.Logf("no handler refused these %d: %s", len(onlyChecked), strings.Join(onlyChecked, " "))
}
