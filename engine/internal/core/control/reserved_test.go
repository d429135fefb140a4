package control_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// reserved lists the commands that only the holder may send.
var reserved = strings.Fields(`
	coord.aoi_create coord.aoi_delete coord.aoi_ref coord.aoi_ref_clear coord.correct coord.delete coord.init
	coord.instrument coord.position coord.set_pos_rate
	dither.define dither.goto dither.insert dither.next dither.remove dither.rotate
	mount.flip mount.park mount.unpark
	nod.correct nod.define nod.goto nod.next
	plan.seq_resume plan.seq_run plan.seq_step plan.stars_apply
	rien.mode rien.restore rien.si_align rien.si_boresight rien.sibs_change
	sky.acquire sky.monitor sky.solve
	sma.align_fcm sma.align_tcm sma.chop sma.focus sma.init sma.park sma.position sma.temp_focus
	cameras.abort cameras.expose cameras.setup
	ta.cmd_timeout ta.poll ta_state.camera ta_state.iqc
	ta_ffi.retransmit_packets ta_ffi.scaling_range ta_ffi.show_test_images
	ta_fpi.retransmit_packets ta_fpi.scaling_range ta_fpi.show_test_images
	ta_wfi.retransmit_packets ta_wfi.scaling_range ta_wfi.show_test_images
	ta_pos.autofocus ta_pos.fpi_focus ta_pos.goto ta_pos.imager_align ta_pos.offset ta_pos.pattern ta_pos.rewind
	ta_pos.scan ta_pos.stow ta_pos.track ta_pos.trc_boresight ta_pos.tweak ta_pos.tweak_define`)

// free lists the commands that others may send, although their class is one of the telescope's.
var free = strings.Fields(`
	control.release control.take coord.convert coord.delta rien.save
	ta_pos.stop sma.stop plan.seq_abort plan.seq_pause
	cameras.save ars.debug ntp.debug ta.debug ta_ffi.debug ta_fpi.debug ta_wfi.debug
	ta_ffi.image_to_hk ta_fpi.image_to_hk ta_wfi.image_to_hk ta_ffi.log ta_fpi.log ta_wfi.log
	coord.quiet dither.quiet fltexec.quiet nod.quiet sma.quiet ta_pos.quiet
	coord.verbose dither.verbose fltexec.verbose nod.verbose sma.verbose ta_pos.verbose
	ecs.approve ecs.close_files ecs.connect ecs.disconnect ecs.gap_report ecs.lock ecs.message ecs.pause
	ecs.reserve ecs.start ecs.stop ecs.unlock ecs.unreserve ecs.withdraw
	packets.send packets.simulate packets.start packets.stop`)

// otherClasses are the classes that have nothing to do with the telescope's set-up.
var otherClasses = strings.Fields("monitor comment alert confirm silence direct systems water_vapor flight archive simulate accounts")

func reservedCommands(c *enginetest.Client) (names []string) {
	list, _ := c.Do("control.reserved").Args.Get("commands")
	for _, name := range list.Items {
		names = append(names, name.Text)
	}
	return names
}

func TestEveryCommandIsClassified(t *testing.T) {
	actual := reservedCommands(enginetest.Start(t, engine.Config{}).Login("visitor"))
	dict, _ := dictionary.Builtin()
	for commandable, declared := range dict.Commandables {
		for _, def := range declared.Commands {
			name := commandable + "." + def.Name
			want := slices.Contains(reserved, name)
			if !want && !slices.Contains(free, name) && !slices.Contains(otherClasses, def.Class) {
				t.Errorf("decide whether control reserves %s, of class %s, and list it in this file", name, def.Class)
			} else if got := slices.Contains(actual, name); got != want {
				t.Errorf("%s is reserved: %v, want %v", name, got, want)
			}
		}
	}
}

// samples holds the arguments of the commands for which sampleLine's guesses would not do.
var samples = map[string]string{
	"ta_pos.tweak": "x=1 y=0", "ta_pos.pattern": "points=[[0 0] [1 1]] coord_sys=sirf rate=1 sample_spacing=1",
}

// sampleLine returns a command with a value for each argument that needs one.
func sampleLine(c *enginetest.Client, info scl.CommandInfo) string {
	if arguments, ok := samples[info.Name]; ok {
		return info.Name + " " + arguments
	}
	line := info.Name
	for _, argument := range info.Arguments {
		if !argument.Required && (argument.DefaultItem == "" || c.Text(argument.DefaultItem) != "NotSet") {
			continue
		}
		value := "1"
		if len(argument.Choices) > 0 {
			value = argument.Choices[0].Name
		} else if argument.Low != nil && *argument.Low > 1 {
			encoded, _ := json.Marshal(*argument.Low)
			value = string(encoded)
		}
		line += " " + argument.Name + "=" + value
	}
	return line
}

func TestEveryReservedCommandIsRefusedWithTheHoldersName(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.Login("to").Do("control.take")
	md := rig.Login("md")
	var commands []scl.CommandInfo
	if err := json.Unmarshal([]byte(md.Do("dictionary.commands").Args[0].Value.Text), &commands); err != nil {
		t.Fatal(err)
	}
	unimplemented := []string{"ta_pos.scan", "ta_pos.stow"}
	tried := 0
	for _, info := range commands {
		if slices.Contains(reserved, strings.Replace(info.Name, "forcast.", "rien.", 1)) && !slices.Contains(unimplemented, info.Name) {
			md.Refuses(sampleLine(md, info), scl.Failed, heldByOperator)
			tried++
		}
	}
	if want := len(reserved) - len(unimplemented); tried != want {
		t.Errorf("tried %d commands, want %d", tried, want)
	}
}
