package pointing

import (
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/skynames"
	"mccs/engine/scl"
)

// readCatalogue puts the position being defined at the object that cat_name names.
func (p *Pointing) readCatalogue(d *positionBuilder, attrs scl.Args) error {
	catalogue, _ := attrs.Get("catalog")
	entry, _ := attrs.Get("cat_name")
	o, err := skynames.LookupIn(catalogue.Text, entry.Text)
	if err != nil {
		return command.Invalid("cat_name: %w", err)
	}
	if o.Moves {
		table := p.bodies.tables[builtInName(o.Name)]
		if err := skynames.CheckDate(table, d.g.Time()); err != nil {
			return command.Invalid("cat_name: %w", err)
		}
		d.follow(builtInName(o.Name), table, d.g.Time())
		return nil
	}
	ra, dec := o.Direction.LonLat()
	d.standStill()
	d.Coordinates = PositionAt(ERF, ra, dec).Coordinates
	d.Motion = Motion{EastPerYear: o.EastMasPerYear * milliarcsecond, NorthPerYear: o.NorthMasPerYear * milliarcsecond, Epoch: 2000}
	if doubt := skynames.Doubt(o); doubt != "" && !hasAttribute(attrs, "ra_year") {
		d.call.Caution("%s", doubt)
	}
	return nil
}
