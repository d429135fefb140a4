package filecheck

import (
	"path/filepath"
	"strings"

	"github.com/BurntSushi/toml"

	"mccs/engine/internal/core/settings"
)

type settingsSummary struct {
	Kind string `json:"kind"`
	// InForce is the settings with their defaults filled in, as TOML.
	InForce string `json:"in_force"`
}

func isSettings(in input) bool { return strings.EqualFold(filepath.Ext(in.path), ".toml") }

func readSettings(in input) (Summary, error) {
	s, err := settings.Parse(in.text)
	if err != nil {
		return nil, err
	}
	inForce, err := toml.Marshal(s)
	return settingsSummary{"settings", string(inForce)}, err
}

func (s settingsSummary) String() string {
	return "settings, with the defaults filled in:\n" + strings.TrimSpace(s.InForce)
}
