package app

import "mccs/imaging"

// demoRole is the role whose console the demo explains.
const demoRole = "to"

// demoStep is one scene of the guided demo.
type demoStep struct {
	// story says what happens, and look where to see it.
	title, story, look string
	// camera is the camera to show large.
	camera  imaging.Camera
	actions []demoAction
	// confirms makes the step wait, after its actions, for an alarm to be confirmed.
	confirms bool
}

// demoAction is a command, or "" for none, and the seconds to wait after it so that
// the user can read and look.
type demoAction struct {
	line    string
	seconds int
}

var demoScript = []demoStep{{
	title: "A telescope in a jumbo jet",
	story: "SOFIA flew a 2.7 m infrared telescope at 12 km, above nearly all of the air's water. " +
		"You sit at a simulation of its operator's console. " +
		"The telescope first looks away from tonight's target, so that you can see it found.",
	look:    "The three black pictures are its guide cameras, live, with the real stars.",
	actions: []demoAction{{"ta_pos.offset delta=away(delta_el=-2)", 16}},
}, {
	title: "Acquire the target",
	story: "The target is Alcyone, the brightest star of the Pleiades. One command swings 17 tonnes of telescope on to it. " +
		"Every button here sends such a line, in the SOFIA Command Language, SCL.",
	look:    "In the large picture the cluster slides to the middle. POINTING, on the left, follows it.",
	actions: []demoAction{{"", 5}, {"ta_pos.goto pos=leg_target", 11}},
}, {
	title: "Track a guide star",
	story: "Gyroscopes hold the telescope still while the aircraft sways, but they drift. " +
		"So a box is put round a star, and the telescope steers to keep the star in the box.",
	look:    "The large picture is now the sharpest camera's. TRACKING, at the lower left, plots the error.",
	camera:  imaging.FPI,
	actions: []demoAction{{"coord.aoi_create aoi_id=1 pos=leg_target camera=fpi", 3}, {"ta_pos.track centroid=trc_aoi1", 13}},
}, {
	title: "Chop",
	story: "In the infrared the sky glows far brighter than the target. " +
		"A small mirror flicks between the target and empty sky four times a second, " +
		"so that the glow can be subtracted.",
	look:    "In the large picture every star turns double: one image for each position of the mirror.",
	camera:  imaging.FPI,
	actions: []demoAction{{"", 3}, {"sma.chop amplitude=60 pos_ang=90 coord_sys=erf frequency=4 phase=0 sync_src=internal", 13}},
}, {
	title: "Nod",
	story: "The telescope glows too, and not quite alike for the mirror's two positions. " +
		"So the whole telescope nods from side to side, which swaps target and sky and cancels what is left.",
	look:   "In the large picture first one of the star's two images takes the centre, and then the other.",
	camera: imaging.FPI,
	actions: []demoAction{
		{"nod.define amplitude=60 pos_angle=90 coord_sys=erf", 3},
		{"nod.goto pos=a", 5},
		{"nod.goto pos=b", 5},
		{"nod.goto pos=x", 2},
	},
}, {
	title: "Rewind",
	story: "The sky turns as the aircraft flies, and the telescope rolls with it, but it can roll only 3° each way. " +
		"So every few minutes the chop stops and it rolls back, without losing its target.",
	look:    "Under DRIVES, on the left, the marker of LOS swings across, and the stars turn a little.",
	actions: []demoAction{{"sma.stop at_pos=no_chop", 6}, {"ta_pos.rewind los=2.2", 10}},
}, {
	title: "A fault: confirm the alarm",
	story: "The simulator cuts the link to the telescope. " +
		"Its numbers go STALE, and an alarm sounds until a person says that they have seen it. " +
		"That person is you.",
	look:     "Click the red Confirm button, at the right end of the alarm.",
	actions:  []demoAction{{"ta_pos.track track_mode=off", 1}, {"sim.fault name=ta_disconnect", 0}},
	confirms: true,
}, {
	title: "Recover",
	story: "Confirming silenced the alarm at every console, and logged who did it. It did not mend anything: " +
		"the alarm stays on the list until the link is back, which happens now.",
	look:    "The banner below goes back to NO ALARMS, and the numbers on the left come alive.",
	actions: []demoAction{{"", 6}, {"sim.fault name=ta_disconnect active=no", 8}},
}, {
	title: "That is a night on SOFIA",
	story: "Acquire, track, chop, nod, rewind, and answer the alarms: a crew did this for ten hours a flight. " +
		"All of it ran on an observatory of its own, so yours is as you left it.",
	look:    "Click Leave to take the controls. The menu at the top right has this demo again.",
	actions: []demoAction{{"", 14}},
}}
