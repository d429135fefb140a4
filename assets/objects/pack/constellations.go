package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

type constellation struct{ name, genitive string }

// features is a GeoJSON file whose coordinates have the type Shape.
type features[Shape any] struct {
	Features []struct {
		ID         string
		Properties struct{ Name, Gen string }
		Geometry   struct{ Coordinates Shape }
	}
}

func (f *features[Shape]) read(path string) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return json.Unmarshal(content, f)
}

// readConstellations returns the constellations by their abbreviations, and a line for each
// figure: its name, the place of its label, and its strokes.
func readConstellations(folder string) (byID map[string]constellation, figures []string, err error) {
	var labels features[[2]float64]
	var strokes features[[][][2]float64]
	err = errors.Join(labels.read(filepath.Join(folder, "constellations.json")), strokes.read(filepath.Join(folder, "constellations.lines.json")))
	if err != nil {
		return nil, nil, err
	}
	place := func(at [2]float64) string { return fmt.Sprintf("%g %g", at[0], at[1]) }
	plain := func(name string) string { return strings.Join(strings.Fields(name), " ") } // the source has narrow spaces
	byID = map[string]constellation{}
	for i, label := range labels.Features {
		if i >= len(strokes.Features) || strokes.Features[i].ID != label.ID {
			return nil, nil, fmt.Errorf("the two files of constellations differ at %s", label.ID)
		}
		name := plain(label.Properties.Name)
		byID[label.ID] = constellation{name, plain(label.Properties.Gen)}
		cells := []string{name, place(label.Geometry.Coordinates)}
		for _, stroke := range strokes.Features[i].Geometry.Coordinates {
			var places []string
			for _, at := range stroke {
				places = append(places, place(at))
			}
			cells = append(cells, strings.Join(places, " "))
		}
		figures = append(figures, strings.Join(cells, "\t"))
	}
	for _, id := range []string{"Ser", "Se1", "Se2"} { // its two parts are one constellation
		byID[id] = constellation{"Serpens", "Serpentis"}
	}
	return byID, figures, nil
}
