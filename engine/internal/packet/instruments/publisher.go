package instruments

import (
	"bytes"
	"slices"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/scl"
)

// publisher turns decoded packets into updates.
type publisher struct {
	writer  *housekeeping.Writer
	numbers []float64
}

func (p *publisher) publish(g *group, packet *xtce.Packet) {
	// A parameter that a condition has left out of this packet must not keep an older value.
	if len(packet.Fields) < len(packet.Container.Parameters) {
		p.unset(g.mounted.Items[1:])
	}
	for _, field := range packet.Fields {
		at, shown := g.itemRanges[field.Parameter]
		if !shown {
			continue
		}
		items := g.mounted.Items[at.first : at.first+at.count]
		if def := items[0].Def; def.Rep == "BINARRAY" || at.count == 1 && field.Parameter.Length != 1 && field.Parameter.Array {
			p.stageArray(items[0], field)
			continue
		}
		given := min(len(field.Values), len(items))
		for i, item := range items[:given] {
			p.stage(item, field.Values[i])
		}
		p.unset(items[given:])
	}
	p.writer.Commit()
}

func (p *publisher) unset(items []*housekeeping.Item) {
	for _, item := range items {
		p.writer.Set(item, housekeeping.Value{Status: scl.NotSet})
	}
}

func (p *publisher) stage(item *housekeeping.Item, value xtce.Value) {
	switch item.Def.Rep {
	case "STRING":
		p.writer.Set(item, housekeeping.Value{Text: value.String()})
	case "BINARY":
		p.writer.Set(item, housekeeping.Value{Blob: housekeeping.Bytes(bytes.Clone(value.Bytes))})
	default:
		p.numbers = append(p.numbers[:0], value.Number)
		p.writer.Set(item, housekeeping.Value{Numbers: p.numbers})
	}
}

// stageArray stages an array that is published as a single item.
func (p *publisher) stageArray(item *housekeeping.Item, field xtce.Field) {
	switch {
	case item.Def.Rep == "STRING":
		p.writer.Set(item, housekeeping.Value{Text: field.String()})
	case len(field.Values) != item.Def.Count:
		p.writer.Set(item, housekeeping.Value{Status: scl.NotSet})
	default:
		p.numbers = slices.Grow(p.numbers[:0], len(field.Values))
		for _, value := range field.Values {
			p.numbers = append(p.numbers, value.Number)
		}
		p.writer.Set(item, housekeeping.Value{Numbers: p.numbers})
	}
}
