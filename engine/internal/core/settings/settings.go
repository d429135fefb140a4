// Package settings reads the engine's one settings file.
//
// To add a section: declare its struct and its check in a file of its own, add a
// field to Settings, a line to check and perhaps one to Default, and describe its
// keys, commented out, in assets/config/settings.toml.
package settings

import "cmp"

// FileName is the file's name in the configuration folder.
const FileName = "settings.toml"

// Settings has a field for each section of the file.
type Settings struct {
	Engine    Engine    `toml:"engine"`
	TLS       TLS       `toml:"tls"`
	Archive   Archive   `toml:"archive"`
	Streaming Streaming `toml:"streaming"`
	Recording Recording `toml:"recording"`
	ECS       ECS       `toml:"ecs"`
	Packets   Packets   `toml:"packets,omitempty"`
	Site      Site      `toml:"site"`
	INDI      INDI      `toml:"indi"`
}

// Default returns what an empty file means.
func Default() Settings {
	return Settings{
		Engine:    defaultEngine,
		Archive:   defaultArchive,
		Streaming: defaultStreaming,
		Recording: defaultRecording,
		ECS:       defaultECS,
		Site:      defaultSite,
		INDI:      defaultINDI,
	}
}

// check returns the first wrong value, as an error made by badValue.
func (s Settings) check() error {
	return cmp.Or(
		s.Engine.check(),
		s.TLS.check(),
		s.Archive.check(),
		s.Streaming.check(),
		s.Recording.check(),
		s.ECS.check(),
		s.Packets.check(),
		s.INDI.check(),
		s.Site.check(s.INDI),
	)
}
