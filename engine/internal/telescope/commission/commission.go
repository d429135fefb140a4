// Package commission serves the commandable "observatory", which sets up a real telescope. It
// only changes the settings, which the engine reads when it next starts.
package commission

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/indi"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// cameraNames are those of the arguments, and of the sections in the settings.
var cameraNames = []string{"wfi", "ffi", "fpi"}

// Config is what the commands work with.
type Config struct {
	Router   *command.Router
	Sessions *session.Server
	// Folder holds the settings.
	Folder datadir.Folder
	// Running is what the engine started with.
	Running settings.INDI
	// Refusal, if it is not nil, answers every command.
	Refusal error
}

type service struct {
	Config
	saving sync.Mutex
}

// Handle adds the commands. They run off the loop, since they wait for a server or the disk.
func Handle(config Config) {
	s := &service{Config: config}
	for name, work := range map[string]func(context.Context, *command.Call) error{
		"saved": s.replySaved, "list_devices": listDevices, "test_frame": s.testFrame,
		"use_telescope": s.useTelescope, "use_simulator": s.useSimulator,
	} {
		config.Router.HandleDirect("observatory."+name, func(call *command.Call) error {
			if config.Refusal != nil {
				return config.Refusal
			}
			return call.RunQueued(func() error { return runUntilAborted(call, work) })
		})
	}
}

func runUntilAborted(call *command.Call, work func(context.Context, *command.Call) error) error {
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	aborted := call.Aborted()
	go func() {
		select {
		case <-aborted:
			cancel(call.Err())
		case <-ctx.Done():
		}
	}()
	return work(ctx, call)
}

func (s *service) replySaved(_ context.Context, call *command.Call) error {
	saved, err := settings.Load(s.Folder)
	if err != nil {
		return err
	}
	number := func(key string, value *float64) {
		if value != nil {
			call.Reply(key, command.Word("%s", strconv.FormatFloat(*value, 'f', -1, 64)))
		}
	}
	text := func(key, value string) {
		if value != "" {
			call.Reply(key, command.Text(value))
		}
	}
	text("next_start", map[bool]string{true: "telescope", false: "simulator"}[saved.INDI.IsSet()])
	text("server", saved.INDI.Server)
	text("mount", saved.INDI.Mount)
	text("focuser", saved.INDI.Focuser)
	for _, name := range cameraNames {
		if camera, has := saved.INDI.Cameras[name]; has {
			text(name, camera.Device)
			number(name+"_focal_length", &camera.FocalLengthMM)
		}
	}
	number("latitude", saved.Site.LatitudeDeg)
	number("longitude", saved.Site.LongitudeDeg)
	number("height", &saved.Site.HeightMetres)
	number("horizon", &saved.Site.HorizonDeg)
	return nil
}

// listing is a server's devices.
type listing []indi.Listed

func fetchListing(ctx context.Context, call *command.Call) (listing, error) {
	if err := settings.CheckServer(call.Text("server")); err != nil {
		return nil, command.Invalid("server %v", err)
	}
	return indi.List(ctx, call.Text("server"))
}

func (l listing) names(kind indi.Kinds) (names []string) {
	for _, device := range l {
		if device.Kinds&kind != 0 {
			names = append(names, device.Name)
		}
	}
	return names
}

// check returns an error unless a name is that of a device of the given kind.
func (l listing) check(kind indi.Kinds, noun, name string) error {
	names := l.names(kind)
	if slices.Contains(names, name) {
		return nil
	}
	if names == nil {
		return command.Invalid("the server has no %s; start indiserver with its driver", noun)
	}
	return command.Invalid("the server has no %s %.70q; it has %.300q", noun, name, strings.Join(names, ", "))
}

func listDevices(ctx context.Context, call *command.Call) error {
	devices, err := fetchListing(ctx, call)
	if err != nil {
		return err
	}
	reply := func(key string, kind indi.Kinds) {
		list := scl.Value{Kind: scl.List}
		for _, name := range devices.names(kind) {
			list.Items = append(list.Items, command.Text(name))
		}
		call.Reply(key, list)
	}
	reply("mounts", indi.IsMount)
	reply("cameras", indi.IsCamera)
	reply("focusers", indi.IsFocuser)
	return nil
}

func (s *service) useTelescope(ctx context.Context, call *command.Call) error {
	if err := checkCameraArguments(call); err != nil {
		return err
	}
	saved, err := settings.Load(s.Folder)
	if err != nil {
		return err
	}
	if saved.Engine.Speed != 1 {
		return fmt.Errorf("a real telescope keeps the wall clock; take speed out of [engine] in %s first", settings.FileName)
	}
	devices, err := fetchListing(ctx, call)
	if err != nil {
		return err
	}
	if err := checkDevices(call, devices); err != nil {
		return err
	}
	if err := s.save(func(all *settings.Settings) { applyArguments(call, all) }); err != nil {
		return err
	}
	call.ReplyMessage("saved; the engine will drive this telescope from its next start")
	return nil
}

func checkCameraArguments(call *command.Call) error {
	users := map[string]string{}
	for _, name := range cameraNames {
		if call.Has(name) != call.Has(name+"_focal_length") {
			return command.Invalid("give both %s and %[1]s_focal_length, or neither; observatory.test_frame measures a focal length", name)
		}
		if !call.Has(name) {
			continue
		}
		device := call.Text(name)
		if users[device] != "" {
			return command.Invalid("%.70q cannot be both the %s and the %s", device, users[device], name)
		}
		users[device] = name
	}
	return nil
}

func checkDevices(call *command.Call, devices listing) error {
	err := devices.check(indi.IsMount, "mount", call.Text("mount"))
	if call.Has("focuser") {
		err = cmp.Or(err, devices.check(indi.IsFocuser, "focuser", call.Text("focuser")))
	}
	for _, name := range cameraNames {
		if call.Has(name) {
			err = cmp.Or(err, devices.check(indi.IsCamera, "camera", call.Text(name)))
		}
	}
	return err
}

func applyArguments(call *command.Call, all *settings.Settings) {
	site, names := &all.Site, &all.INDI
	site.LatitudeDeg, site.LongitudeDeg = new(call.Float("latitude")), new(call.Float("longitude"))
	if call.Has("height") {
		site.HeightMetres = call.Float("height")
	}
	if call.Has("horizon") {
		site.HorizonDeg = call.Float("horizon")
	}
	names.Enabled, names.Server, names.Mount, names.Focuser = true, call.Text("server"), call.Text("mount"), ""
	if call.Has("focuser") {
		names.Focuser = call.Text("focuser")
	}
	cameras := map[string]settings.INDICamera{}
	for _, name := range cameraNames {
		if call.Has(name) {
			camera := names.Cameras[name] // so that its other keys stay
			camera.Device, camera.FocalLengthMM = call.Text(name), call.Float(name+"_focal_length")
			cameras[name] = camera
		}
	}
	names.Cameras = cameras
}

func (s *service) useSimulator(_ context.Context, call *command.Call) error {
	err := s.save(func(all *settings.Settings) {
		if all.INDI.IsSet() {
			all.INDI.Enabled = false
		}
	})
	if err == nil {
		call.ReplyMessage("saved; the engine will run the simulator from its next start")
	}
	return err
}

func (s *service) save(change func(*settings.Settings)) error {
	s.saving.Lock()
	defer s.saving.Unlock()
	return settings.SaveTelescope(s.Folder, change)
}
